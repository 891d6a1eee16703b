<!-- On a screen of another shape pixels scale on each axis, and fonts by the smaller factor.
     times: 0
     screen: 320x320 -->
<Design>
  <Configuration>
    <Resolution><Width>480</Width><Height>270</Height></Resolution>
  </Configuration>
  <Elements>
    <Element id="paper" type="canvas" background="#F4F1E8" z-index="-9" />
    <Element id="text1" type="text" valuetype="static" anchor="0,0" dimensions="240,135" fontsize="40px" background="#CFE3F5">Half wide, half high</Element>
    <Element id="image2" type="image" valuetype="static" anchor="240,135" dimensions="240,135">quarters.svg</Element>
    <Element id="canvas3" type="canvas" anchor="50%,0" dimensions="25%,25%" background="#C02020" cornerradius="16" />
  </Elements>
</Design>
