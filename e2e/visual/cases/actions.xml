<!-- Everything that changes at a key, before and after it.
     times: 1200 3500 -->
<Design>
  <Configuration>
    <Resolution><Width>480</Width><Height>270</Height></Resolution>
  </Configuration>
  <AssignmentSlots>
    <Slot name="IMAGE_1" displayname="First" slotType="image" />
    <Slot name="IMAGE_2" displayname="Second" slotType="image" />
  </AssignmentSlots>
  <Elements>
    <Element id="paper" type="canvas" background="#F4F1E8" z-index="-9" />
    <Element id="under" type="canvas" anchor="10,10" dimensions="90,70" background="#C02020" />
    <Element id="over" type="canvas" anchor="50,40" dimensions="90,70" background="#2060C0" />
    <Element id="gone" type="canvas" anchor="160,10" dimensions="60,100" background="#20A040" />
    <Element id="styled" type="text" valuetype="static" anchor="240,10" dimensions="230,100" fontsize="36px" background="#CFE3F5">Styled</Element>
    <Element id="font" type="text" valuetype="static" anchor="10,130" dimensions="140,60" fontsize="44px">Font</Element>
    <Element id="picture" type="image" anchor="10,195" dimensions="140,70" valuetype="assignment" slot="IMAGE_1" />
    <Element id="paused" type="video" valuetype="static" anchor="154,150" dimensions="160,90">clock-4s.mp4</Element>
    <Element id="stopped" type="video" valuetype="static" anchor="318,150" dimensions="160,90">clock-4s.mp4</Element>
  </Elements>
  <Sequences>
    <Sequence looping="true" length="4000">
      <Key start="1500" element="under"><ZIndex>1</ZIndex></Key>
      <Key start="1500" element="gone"><Hidden>true</Hidden></Key>
      <Key start="1500" element="styled"><FontStyle>italic</FontStyle><FontWeight>bold</FontWeight><FontHAlign>right</FontHAlign><FontVAlign>bottom</FontVAlign></Key>
      <Key start="1500" element="font"><Font>Kosugi</Font></Key>
      <Key start="1500" element="picture"><ChangeSlot>IMAGE_2</ChangeSlot></Key>
      <Key start="1500" element="paused"><VideoPlayback action="pause" /></Key>
      <Key start="1500" element="stopped"><VideoPlayback action="stop" /></Key>
    </Sequence>
  </Sequences>
</Design>
