<!-- Accents, Greek, Cyrillic, Vietnamese and Hebrew wrap in the default font.
     times: 0 -->
<Design>
  <Configuration>
    <Resolution><Width>480</Width><Height>270</Height></Resolution>
  </Configuration>
  <Elements>
    <Element id="paper" type="canvas" background="#F4F1E8" z-index="-9" />
    <Element id="text1" type="text" valuetype="static" anchor="6,6" dimensions="230,80" fontsize="26px" background="#CFE3F5">Crème brûlée, smørrebrød i żółć Łódź</Element>
    <Element id="text2" type="text" valuetype="static" anchor="244,6" dimensions="230,80" fontsize="26px" background="#CFE3F5">Ελαιόλαδο εξαιρετικό παρθένο</Element>
    <Element id="text3" type="text" valuetype="static" anchor="6,94" dimensions="230,80" fontsize="26px" fontweight="bold" background="#CFE3F5">Свежий ржаной хлеб 450 г</Element>
    <Element id="text4" type="text" valuetype="static" anchor="244,94" dimensions="230,80" fontsize="26px" fontstyle="italic" background="#CFE3F5">Phở bò tái nạm đặc biệt Ấn Độ</Element>
    <Element id="text5" type="text" valuetype="static" anchor="6,182" dimensions="230,80" fontsize="26px" fonthalign="right" background="#CFE3F5">שמן זית כתית מעולה 750 מ״ל!</Element>
    <Element id="text6" type="text" valuetype="static" anchor="244,182" dimensions="230,80" fontsize="26px" background="#CFE3F5">€ 9,95 ₪ 12 ₴ 40 № 7</Element>
  </Elements>
</Design>
