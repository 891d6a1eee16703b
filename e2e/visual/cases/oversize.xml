<!-- A picture wider than any texture, a picture zoomed far past the screen, and a text 9,000 pixels long.
     times: 0 -->
<Design>
  <Configuration>
    <Resolution><Width>480</Width><Height>270</Height></Resolution>
  </Configuration>
  <Elements>
    <Element id="paper" type="canvas" background="#F4F1E8" z-index="-9" />
    <Element id="image1" type="image" valuetype="static" anchor="0,0" dimensions="480,80" fit="stretch">huge.png</Element>
    <Element id="image2" type="image" valuetype="static" anchor="-4000,90" dimensions="8480,80" fit="stretch">quarters.svg</Element>
    <Element id="text3" type="text" valuetype="static" anchor="-3900,180" dimensions="20000,80" fontsize="60px">Fresh bread every morning. Fresh bread every morning. Fresh bread every morning. Fresh bread every morning. Fresh bread every morning. Fresh bread every morning. Fresh bread every morning. Fresh bread every morning. Fresh bread every morning. Fresh bread every morning. Fresh bread every morning. Fresh bread every morning. </Element>
  </Elements>
</Design>
