<!-- Videos and panels alternate in depth, and each video shows the colour of its second.
     times: 0 1500 -->
<Design>
  <Configuration>
    <Resolution><Width>480</Width><Height>270</Height></Resolution>
  </Configuration>
  <Elements>
    <Element id="paper" type="canvas" background="#F4F1E8" z-index="-9" />
    <Element id="video1" type="video" valuetype="static" anchor="10,10" dimensions="240,135" z-index="1">clock-4s.mp4</Element>
    <Element id="text2" type="text" valuetype="static" anchor="120,70" dimensions="200,60" fontsize="40px" background="#FFFFFF" z-index="2">Between</Element>
    <Element id="corner" type="canvas" anchor="420,240" dimensions="60,30" background="#202020" z-index="2" />
    <Element id="video3" type="video" valuetype="static" anchor="240,90" dimensions="192,108" z-index="3">clock-2s.webm</Element>
    <Element id="text4" type="text" valuetype="static" anchor="300,170" dimensions="170,50" fontsize="40px" background="#C0202020" fontcolor="#FFFFFF" z-index="4">Above</Element>
    <Element id="video5" type="video" valuetype="static" anchor="150,150" dimensions="192,108" z-index="5" opacity="70">clock-3s.mp4</Element>
  </Elements>
  <Sequences>
    <Sequence looping="true" length="4000" />
  </Sequences>
</Design>
