<!-- The whole design turned 270° clockwise.
     times: 1500 -->
<Design>
  <Configuration>
    <Resolution><Width>480</Width><Height>270</Height></Resolution>
    <Orientation>270</Orientation>
  </Configuration>
  <Elements>
    <Element id="paper" type="canvas" background="#F4F1E8" z-index="-9" />
    <Element id="text1" type="text" valuetype="static" anchor="10,10" dimensions="250,60" fontsize="48px" fontweight="bold" z-index="1">Top left</Element>
    <Element id="video2" type="video" valuetype="static" anchor="10,50" dimensions="160,90">clock-4s.mp4</Element>
    <Element id="image3" type="image" valuetype="static" anchor="50%,70%" dimensions="50%,30%">quarters.svg</Element>
    <Element id="qr4" type="barcode_qr" valuetype="static" anchor="10,150" dimensions="90,90">1</Element>
  </Elements>
</Design>
