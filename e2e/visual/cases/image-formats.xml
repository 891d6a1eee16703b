<!-- Each format, and a JPEG turned by its EXIF tag (blue at the top left).
     times: 0 -->
<Design>
  <Configuration>
    <Resolution><Width>480</Width><Height>270</Height></Resolution>
  </Configuration>
  <Elements>
    <Element id="paper" type="canvas" background="#F4F1E8" z-index="-9" />
    <Element id="image1" type="image" valuetype="static" anchor="6,6" dimensions="152,126">quarters.png</Element>
    <Element id="image2" type="image" valuetype="static" anchor="164,6" dimensions="152,126">quarters.jpg</Element>
    <Element id="image3" type="image" valuetype="static" anchor="322,6" dimensions="152,126">quarters.webp</Element>
    <Element id="image4" type="image" valuetype="static" anchor="6,138" dimensions="152,126">quarters.gif</Element>
    <Element id="image5" type="image" valuetype="static" anchor="164,138" dimensions="152,126">quarters.svg</Element>
    <Element id="image6" type="image" valuetype="static" anchor="322,138" dimensions="152,126">quarters-exif-90.jpg</Element>
  </Elements>
</Design>
