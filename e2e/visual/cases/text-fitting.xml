<!-- Wrapping, shrinking, the least size, the ellipsis, and a price that is never split.
     times: 0 -->
<Design>
  <Configuration>
    <Resolution><Width>480</Width><Height>270</Height></Resolution>
  </Configuration>
  <AssignmentSlots>
    <Slot name="PRODUCT" displayname="Product" slotType="product" />
  </AssignmentSlots>
  <Elements>
    <Element id="paper" type="canvas" background="#F4F1E8" z-index="-9" />
    <Element id="text1" type="text" valuetype="static" anchor="6,6" dimensions="150,110" fontsize="22px" background="#CFE3F5">Organic wholemeal rye bread, sliced</Element>
    <Element id="text2" type="text" valuetype="static" anchor="164,6" dimensions="150,50" fontsize="40px" minfontsize="8px" background="#CFE3F5">Organic wholemeal rye bread, sliced</Element>
    <Element id="text3" type="text" valuetype="static" anchor="322,6" dimensions="150,30" fontsize="40px" minfontsize="20px" background="#CFE3F5">Organic wholemeal rye bread, sliced</Element>
    <Element id="text4" type="text" valuetype="static" anchor="164,64" dimensions="150,52" fontsize="22px" maxlines="2" background="#CFE3F5">Organic wholemeal rye bread, sliced</Element>
    <Element id="text5" type="text" valuetype="static" anchor="6,126" dimensions="150,60" fontsize="24px" background="#CFE3F5">Rindfleischetikettierung</Element>
    <Element id="text6" type="text" valuetype="static" anchor="164,126" dimensions="150,60" fontsize="30px" minfontsize="18px" maxlines="1" background="#CFE3F5">Organic wholemeal rye bread, sliced</Element>
    <Element id="text7" type="text" valuetype="static" anchor="322,126" dimensions="90,60" fontsize="32px" background="#CFE3F5">1299,95</Element>
    <Element id="text8" type="text" valuetype="static" anchor="6,196" dimensions="150,66" fontsize="90px" minfontsize="10px" fontweight="bold" fontvalign="center" background="#CFE3F5">1299,95</Element>
    <Element id="text9" type="text" anchor="164,196" dimensions="150,66" valuetype="variable" slot="PRODUCT" fontsize="26px" background="#CFE3F5">Milk [EMPTY] [EMPTY] 1 l</Element>
    <Element id="text10" type="text" anchor="322,196" dimensions="150,66" valuetype="variable" slot="PRODUCT" fontsize="26px" collapsespaces="true" background="#CFE3F5">Milk [EMPTY] [EMPTY] 1 l</Element>
  </Elements>
</Design>
