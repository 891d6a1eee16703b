<!-- Everything that moves between keys, at its start, middle and end. The lower box eases in.
     times: 0 500 1000 -->
<Design>
  <Configuration>
    <Resolution><Width>480</Width><Height>270</Height></Resolution>
  </Configuration>
  <Elements>
    <Element id="paper" type="canvas" background="#F4F1E8" z-index="-9" />
    <Element id="box" type="canvas" anchor="10,10" dimensions="60,40" background="#C02020" />
    <Element id="eased" type="canvas" anchor="10,70" dimensions="60,40" background="#2060C0" />
    <Element id="price" type="text" valuetype="static" anchor="10,130" dimensions="300,120" fontsize="24px" fontweight="bold">9,95</Element>
    <Element id="picture" type="image" valuetype="static" anchor="330,140" dimensions="40,40">quarters.svg</Element>
  </Elements>
  <Sequences>
    <Sequence looping="true" length="2000">
      <Key start="0" element="box" />
      <Key start="1000" element="box"><Anchor>330,10</Anchor><Dimensions>140,50</Dimensions><Background>#20A040</Background></Key>
      <Key start="0" element="eased" />
      <Key start="1000" element="eased" easing="ease-in"><Anchor>330,70</Anchor><Opacity>30</Opacity></Key>
      <Key start="0" element="price" />
      <Key start="1000" element="price"><FontSize>110px</FontSize><FontColor>#E02020</FontColor></Key>
      <Key start="0" element="picture" />
      <Key start="1000" element="picture"><Dimensions>140,120</Dimensions></Key>
    </Sequence>
  </Sequences>
</Design>
