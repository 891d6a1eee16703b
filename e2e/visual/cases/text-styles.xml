<!-- Weights, styles, colours and sizes. No slant or outline is clipped.
     times: 0 -->
<Design>
  <Configuration>
    <Resolution><Width>480</Width><Height>270</Height></Resolution>
  </Configuration>
  <Elements>
    <Element id="paper" type="canvas" background="#F4F1E8" z-index="-9" />
    <Element id="text1" type="text" valuetype="static" anchor="10,6" dimensions="220,40" fontsize="32px">Normal 19,95</Element>
    <Element id="text2" type="text" valuetype="static" anchor="250,6" dimensions="220,40" fontsize="32px" fontweight="bold">Bold 19,95</Element>
    <Element id="text3" type="text" valuetype="static" anchor="10,50" dimensions="220,40" fontsize="32px" fontstyle="italic" background="#CFE3F5">fjord Wolf</Element>
    <Element id="text4" type="text" valuetype="static" anchor="250,50" dimensions="220,40" fontsize="32px" fontweight="bold" fontstyle="italic" fontcolor="#C02020">Bold italic</Element>
    <Element id="text5" type="text" valuetype="static" anchor="10,94" dimensions="220,40" fontsize="32px" fontstyle="underline">Underline jpq</Element>
    <Element id="text6" type="text" valuetype="static" anchor="250,94" dimensions="220,40" fontsize="32px" strikethrough="true" fontcolor="#A0000080">Was 24,95</Element>
    <Element id="text7" type="text" valuetype="static" anchor="10,138" dimensions="220,70" fontsize="64px" fontweight="bold" fontstyle="outline" fontoutlinecolor="#C02020" fontoutlinewidth="2">Sale</Element>
    <Element id="text8" type="text" valuetype="static" anchor="250,138" dimensions="220,70" fontsize="64px" fontweight="bold" fontstyle="outline" fontcolor="#FFE040" fontoutlinecolor="#102060" fontoutlinewidth="6">Åjg 9</Element>
    <Element id="text9" type="text" valuetype="static" anchor="10,220" dimensions="220,40" fontsize="24">24 points</Element>
    <Element id="text10" type="text" valuetype="static" anchor="250,220" dimensions="220,40" fontsize="32px" font="No Such Font">Missing font</Element>
  </Elements>
</Design>
