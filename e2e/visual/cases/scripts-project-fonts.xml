<!-- Arabic joins and runs from the right; Japanese wraps with no stop at the start of a line.
     The second of each names no font and finds its letters in the project’s fonts.
     times: 0 -->
<Design>
  <Configuration>
    <Resolution><Width>480</Width><Height>270</Height></Resolution>
  </Configuration>
  <Elements>
    <Element id="paper" type="canvas" background="#F4F1E8" z-index="-9" />
    <Element id="text1" type="text" valuetype="static" anchor="6,6" dimensions="230,130" fontsize="28px" font="Noto Sans Arabic" fonthalign="right" background="#CFE3F5">زيت زيتون بكر ممتاز بسعر 25 درهم!</Element>
    <Element id="text2" type="text" valuetype="static" anchor="244,6" dimensions="230,130" fontsize="34px" fonthalign="right" background="#CFE3F5">خبز طازج كل يوم من الفرن</Element>
    <Element id="text3" type="text" valuetype="static" anchor="6,144" dimensions="230,120" fontsize="28px" font="Kosugi" background="#CFE3F5">北海道産の新鮮な、牛乳です。本日限り特価。</Element>
    <Element id="text4" type="text" valuetype="static" anchor="244,144" dimensions="230,120" fontsize="28px" background="#CFE3F5">Tea 緑茶と紅茶の詰め合わせ 500 g</Element>
  </Elements>
</Design>
