---
ID: "5783458b-249e-5d6f-a4cb-ddce285dcb92"
Parent: "43c9d2e1-9e20-5f24-b901-48c996c305c7"
Template: "45eb5e67-0166-5a49-ad3b-a16c9dc1074e"
Path: /sitecore/content/Aspen/Home/About/Style guide
DB: master
SharedFields:
- ID: "c2a20f22-5635-54cd-b2cb-dc3803d810cf"
  Hint: Picture
  Value: |
    <image mediaid="{3CCA953B-3A22-5D5C-A603-D52AD2F484B8}" />
- ID: "f1a1fe9e-a60c-4ddb-a3a0-bb5b29fe732e"
  Hint: __Renderings
  Type: layout
  Value: |
    <r xmlns:p="p" xmlns:s="s"
      p:p="1">
      <d
        id="{FE5D7FDF-89C0-4D99-9AA3-B5FBD009C9F3}">
        <r
          uid="{152BF512-B43A-5E34-AE7D-563D62BE27A2}"
          p:after="*[1=2]"
          s:ds="{9F0B6AB6-0880-532C-A927-408A64DD0197}"
          s:id="{196064EE-8915-51A1-BA73-155A9BDEBCAB}"
          s:ph="main" />
        <r
          uid="{71DA18DB-C1E3-5B56-BD39-A14CA9DB18BD}"
          p:after="*[1=2]"
          s:ds="{3513E086-8126-5526-8259-0C8B4A046085}"
          s:id="{FA1F9E3F-D526-5D56-B8B3-E764E0F25F30}"
          s:ph="/main/cards-{152BF512-B43A-5E34-AE7D-563D62BE27A2}-0" />
        <r
          uid="{DE91AEC6-89F5-5E0A-A5FE-C7865E479D0C}"
          p:after="*[1=2]"
          s:ds="{F5262B00-99EE-56E0-8342-00D41C3E2FFE}"
          s:id="{FA1F9E3F-D526-5D56-B8B3-E764E0F25F30}"
          s:ph="/main/cards-{152BF512-B43A-5E34-AE7D-563D62BE27A2}-0" />
        <r
          uid="{7131971F-947C-5556-B437-8ED8FCBFCD58}"
          p:after="*[1=2]"
          s:ds="{CE9ACC63-156E-5F5A-A9BC-A614C0FFF022}"
          s:id="{FA1F9E3F-D526-5D56-B8B3-E764E0F25F30}"
          s:ph="/main/cards-{152BF512-B43A-5E34-AE7D-563D62BE27A2}-0" />
        <r
          uid="{2067CB0F-BA40-5082-A389-496F5ED83F73}"
          p:after="*[1=2]"
          s:ds="{852452A0-DA39-5A27-9F30-CF8ABEB37E81}"
          s:id="{CA4BF342-8398-5DFD-9993-30B586665A16}"
          s:ph="main" />
        <r
          uid="{9364C1B7-63D7-53AB-869C-1F0E970E828E}"
          p:after="*[1=2]"
          s:ds="{A3DBEC72-CBA5-58CD-9062-7BFE4AED3D3D}"
          s:id="{443CD7B0-7866-5C50-BE1C-DA8D73CFC62D}"
          s:par="Anchor=grove"
          s:ph="/main/tabs-{2067CB0F-BA40-5082-A389-496F5ED83F73}-0" />
        <r
          uid="{9F3BB54E-7A61-5F32-AEAF-1BE7C66B838E}"
          p:after="*[1=2]"
          s:ds="{BC2CB7DB-7B05-58DE-8577-7D0CE7EC4B1A}"
          s:id="{FA1F9E3F-D526-5D56-B8B3-E764E0F25F30}"
          s:par="Variant=Wide"
          s:ph="/main/tabs-{2067CB0F-BA40-5082-A389-496F5ED83F73}-0/content-{9364C1B7-63D7-53AB-869C-1F0E970E828E}-0" />
        <r
          uid="{E0E18F87-FFFA-5D30-BEED-018AC7590005}"
          p:after="*[1=2]"
          s:ds="{6A94F3E7-2DB3-5E5E-AFF2-D2B049AF5C17}"
          s:id="{443CD7B0-7866-5C50-BE1C-DA8D73CFC62D}"
          s:par="Anchor=lake"
          s:ph="/main/tabs-{2067CB0F-BA40-5082-A389-496F5ED83F73}-0" />
        <r
          uid="{F47E1A64-55FB-5420-8DD1-DE59F14EBE55}"
          p:after="*[1=2]"
          s:ds="{5F37A403-7C9E-5CB8-B09A-665EA0B0AD8A}"
          s:id="{FA1F9E3F-D526-5D56-B8B3-E764E0F25F30}"
          s:par="Variant=Wide"
          s:ph="/main/tabs-{2067CB0F-BA40-5082-A389-496F5ED83F73}-0/content-{E0E18F87-FFFA-5D30-BEED-018AC7590005}-0" />
        <r
          uid="{9E022E3E-6AAE-548A-A7EF-650B2533E4DB}"
          p:after="*[1=2]"
          s:ds="{44A6A66C-1899-581B-8317-4C2C1A9E9E23}"
          s:id="{443CD7B0-7866-5C50-BE1C-DA8D73CFC62D}"
          s:par="Anchor=ridge"
          s:ph="/main/tabs-{2067CB0F-BA40-5082-A389-496F5ED83F73}-0" />
        <r
          uid="{C3796B39-3B74-5051-BAA3-F621A3C33798}"
          p:after="*[1=2]"
          s:ds="{E82D4D9D-57F9-579E-8E43-9660C27A5F41}"
          s:id="{FA1F9E3F-D526-5D56-B8B3-E764E0F25F30}"
          s:par="Variant=Wide"
          s:ph="/main/tabs-{2067CB0F-BA40-5082-A389-496F5ED83F73}-0/content-{9E022E3E-6AAE-548A-A7EF-650B2533E4DB}-0" />
        <r
          uid="{15EF5F7C-C599-5E6A-BFAE-C79620BF9B32}"
          p:after="*[1=2]"
          s:ds="{AF7CC31A-22F8-5997-A397-A9870918716E}"
          s:id="{9213513E-8058-57F7-90CC-03F5B06495DE}"
          s:par="Tone=Tinted"
          s:ph="main" />
        <r
          uid="{5B607368-27D5-56D4-BD79-F142BD8B811C}"
          p:after="*[1=2]"
          s:id="{574DAFA6-368F-54D3-8671-ED2589CE4E91}"
          s:ph="/main/content-{15EF5F7C-C599-5E6A-BFAE-C79620BF9B32}-0" />
        <r
          uid="{18B41323-AFC1-59E9-8FDD-F45A0D6671E2}"
          p:after="*[1=2]"
          s:id="{813A058C-B6E3-5451-B542-E698FFC46B4D}"
          s:ph="/main/content-{15EF5F7C-C599-5E6A-BFAE-C79620BF9B32}-0/column-{5B607368-27D5-56D4-BD79-F142BD8B811C}-0" />
        <r
          uid="{0D5C13D3-1632-55BC-B37B-3359A282CD05}"
          p:after="*[1=2]"
          s:ds="{9B3008F6-66D9-53BF-BE01-0620AF193376}"
          s:id="{CE4F3D8C-5F4D-55D2-A8EF-41624CBBF7C2}"
          s:par="Open=1"
          s:ph="/main/content-{15EF5F7C-C599-5E6A-BFAE-C79620BF9B32}-0/column-{5B607368-27D5-56D4-BD79-F142BD8B811C}-0/panels-{18B41323-AFC1-59E9-8FDD-F45A0D6671E2}-0" />
        <r
          uid="{208131C8-FDEF-5C15-AA53-0AF1231AB149}"
          p:after="*[1=2]"
          s:ds="{99C8271D-A87B-57AA-9BC4-B5EAC58B4880}"
          s:id="{6E991BF2-4B39-57C8-88C5-4B6A589D4258}"
          s:ph="/main/content-{15EF5F7C-C599-5E6A-BFAE-C79620BF9B32}-0/column-{5B607368-27D5-56D4-BD79-F142BD8B811C}-0/panels-{18B41323-AFC1-59E9-8FDD-F45A0D6671E2}-0/content-{0D5C13D3-1632-55BC-B37B-3359A282CD05}-0" />
        <r
          uid="{C002F3B9-B906-5345-AD9E-07403364F112}"
          p:after="*[1=2]"
          s:ds="{E36D6936-F33A-5910-B08D-88EE431C1E6C}"
          s:id="{CE4F3D8C-5F4D-55D2-A8EF-41624CBBF7C2}"
          s:ph="/main/content-{15EF5F7C-C599-5E6A-BFAE-C79620BF9B32}-0/column-{5B607368-27D5-56D4-BD79-F142BD8B811C}-0/panels-{18B41323-AFC1-59E9-8FDD-F45A0D6671E2}-0" />
        <r
          uid="{46A09904-7ACB-5A3A-9D7A-B2C475097ACF}"
          p:after="*[1=2]"
          s:ds="{3BE5AB47-752B-5D7D-8BF3-7DA4D48A63CD}"
          s:id="{6E991BF2-4B39-57C8-88C5-4B6A589D4258}"
          s:ph="/main/content-{15EF5F7C-C599-5E6A-BFAE-C79620BF9B32}-0/column-{5B607368-27D5-56D4-BD79-F142BD8B811C}-0/panels-{18B41323-AFC1-59E9-8FDD-F45A0D6671E2}-0/content-{C002F3B9-B906-5345-AD9E-07403364F112}-0" />
        <r
          uid="{99968E47-6711-5AAD-872F-F0E34EACDB76}"
          p:after="*[1=2]"
          s:ds="{CA69D5EC-901B-588E-8F6F-879E871EE47E}"
          s:id="{CE4F3D8C-5F4D-55D2-A8EF-41624CBBF7C2}"
          s:ph="/main/content-{15EF5F7C-C599-5E6A-BFAE-C79620BF9B32}-0/column-{5B607368-27D5-56D4-BD79-F142BD8B811C}-0/panels-{18B41323-AFC1-59E9-8FDD-F45A0D6671E2}-0" />
        <r
          uid="{D3489E65-20FF-5B76-97E9-9F796AE2B58D}"
          p:after="*[1=2]"
          s:ds="{BD9DBD53-59BD-5083-970E-225EF33E2F9C}"
          s:id="{6E991BF2-4B39-57C8-88C5-4B6A589D4258}"
          s:ph="/main/content-{15EF5F7C-C599-5E6A-BFAE-C79620BF9B32}-0/column-{5B607368-27D5-56D4-BD79-F142BD8B811C}-0/panels-{18B41323-AFC1-59E9-8FDD-F45A0D6671E2}-0/content-{99968E47-6711-5AAD-872F-F0E34EACDB76}-0" />
        <r
          uid="{E93D5E3E-4430-56F3-B6ED-E4AD876C2150}"
          p:after="*[1=2]"
          s:ds="{4CC97C52-0FD7-5875-9B99-7A645A307449}"
          s:id="{CE4F3D8C-5F4D-55D2-A8EF-41624CBBF7C2}"
          s:ph="/main/content-{15EF5F7C-C599-5E6A-BFAE-C79620BF9B32}-0/column-{5B607368-27D5-56D4-BD79-F142BD8B811C}-0/panels-{18B41323-AFC1-59E9-8FDD-F45A0D6671E2}-0" />
        <r
          uid="{49596F85-3BFC-50A8-A2E6-D1DD91754AC1}"
          p:after="*[1=2]"
          s:ds="{B2EFACEC-56FD-5FE1-89FB-6D11DC4EB1F2}"
          s:id="{6E991BF2-4B39-57C8-88C5-4B6A589D4258}"
          s:ph="/main/content-{15EF5F7C-C599-5E6A-BFAE-C79620BF9B32}-0/column-{5B607368-27D5-56D4-BD79-F142BD8B811C}-0/panels-{18B41323-AFC1-59E9-8FDD-F45A0D6671E2}-0/content-{E93D5E3E-4430-56F3-B6ED-E4AD876C2150}-0" />
        <r
          uid="{695F2632-A519-5D62-BBDE-A98150BA29C0}"
          p:after="*[1=2]"
          s:ds="{51160DA6-F755-50FF-9AA0-AD2E76A94C31}"
          s:id="{E0E617B0-A6A7-50C0-BF18-EACB962730CA}"
          s:ph="/main/content-{15EF5F7C-C599-5E6A-BFAE-C79620BF9B32}-0/column-{5B607368-27D5-56D4-BD79-F142BD8B811C}-1" />
        <r
          uid="{B0F3CD7A-1278-5175-A762-7E8E31C57191}"
          p:after="*[1=2]"
          s:ds="{82C60EEC-06DF-5843-9243-E9C7E53763BF}"
          s:id="{20811905-3190-5349-A514-4381B49523E1}"
          s:par="Anchor=book"
          s:ph="/main/content-{15EF5F7C-C599-5E6A-BFAE-C79620BF9B32}-0" />
        <r
          uid="{2E25EB8E-FB94-592C-BEC6-16DE6481F790}"
          p:after="*[1=2]"
          s:ds="{83D08CBC-6D4C-55FB-A2A8-7C1E429FBFBE}"
          s:id="{6E991BF2-4B39-57C8-88C5-4B6A589D4258}"
          s:ph="/main/content-{15EF5F7C-C599-5E6A-BFAE-C79620BF9B32}-0/content-{B0F3CD7A-1278-5175-A762-7E8E31C57191}-0" />
        <r
          uid="{9EC752DE-FEAB-5F7A-A773-FFCCC605C0F2}"
          p:after="*[1=2]"
          s:ds="{51160DA6-F755-50FF-9AA0-AD2E76A94C31}"
          s:id="{E0E617B0-A6A7-50C0-BF18-EACB962730CA}"
          s:ph="/main/content-{15EF5F7C-C599-5E6A-BFAE-C79620BF9B32}-0/content-{B0F3CD7A-1278-5175-A762-7E8E31C57191}-0" />
        <r
          uid="{B815D886-3C15-53E6-974C-B506DD2204C5}"
          p:after="*[1=2]"
          s:ds="{BA56764C-CB3D-54CE-9B7A-8BE804B48C7B}"
          s:id="{55EE99A1-B455-5DC9-901E-560F1D50D484}"
          s:par="Slides%20in%20view=3"
          s:ph="main" />
        <r
          uid="{7EC113D2-816C-57A8-81EE-2B88B8C55D3E}"
          p:after="*[1=2]"
          s:ds="{9AEFA6DB-0378-5A1C-B1F6-176D0272BF74}"
          s:id="{740C0FFB-7DBA-5B89-8152-9193E1965869}"
          s:ph="/main/slides-{B815D886-3C15-53E6-974C-B506DD2204C5}-0" />
        <r
          uid="{CC3D117A-0087-5F61-AA18-C96B3C863689}"
          p:after="*[1=2]"
          s:ds="{D6871625-D455-52C7-88E2-024580123A22}"
          s:id="{740C0FFB-7DBA-5B89-8152-9193E1965869}"
          s:ph="/main/slides-{B815D886-3C15-53E6-974C-B506DD2204C5}-0" />
        <r
          uid="{60B78720-6B36-5AA9-A71E-99ECFD1D3019}"
          p:after="*[1=2]"
          s:ds="{BFA2618F-36AA-5375-9662-5A9DC3F3A97F}"
          s:id="{740C0FFB-7DBA-5B89-8152-9193E1965869}"
          s:ph="/main/slides-{B815D886-3C15-53E6-974C-B506DD2204C5}-0" />
        <r
          uid="{6BFF1041-AEF8-5381-B15B-621753E6464B}"
          p:after="*[1=2]"
          s:ds="{DCBEFCC9-0692-54E6-9B83-6F8AEC780CE8}"
          s:id="{740C0FFB-7DBA-5B89-8152-9193E1965869}"
          s:ph="/main/slides-{B815D886-3C15-53E6-974C-B506DD2204C5}-0" />
        <r
          uid="{CC278946-A379-5507-B699-1C61920FE6AC}"
          p:after="*[1=2]"
          s:ds="{B9297817-4EAF-5AB9-9C2C-C4C76F74EF07}"
          s:id="{740C0FFB-7DBA-5B89-8152-9193E1965869}"
          s:ph="/main/slides-{B815D886-3C15-53E6-974C-B506DD2204C5}-0" />
        <r
          uid="{FB9AF4B5-8075-538F-909D-F15CB75D6A1A}"
          p:after="*[1=2]"
          s:ds="{4880AAB7-F385-5EC6-B67C-057C6F420CDB}"
          s:id="{9213513E-8058-57F7-90CC-03F5B06495DE}"
          s:par="Tone=Dark"
          s:ph="main" />
        <r
          uid="{0EF0B268-DD23-5BB1-8599-84507F445D61}"
          p:after="*[1=2]"
          s:ds="{89CBCF5A-9D05-5286-BF1A-DA879C101A39}"
          s:id="{1BC80229-A60E-55A5-83C2-427F69C8D2CB}"
          s:ph="/main/content-{FB9AF4B5-8075-538F-909D-F15CB75D6A1A}-0" />
        <r
          uid="{5D0BC547-98F7-592A-B691-6BE79D28AEA3}"
          p:after="*[1=2]"
          s:ds="{3FF58293-CB7A-5A56-858F-0B5EB6085C95}"
          s:id="{9213513E-8058-57F7-90CC-03F5B06495DE}"
          s:ph="main" />
        <r
          uid="{DA13988A-2A2D-5F6B-A94A-47709366E4E9}"
          p:after="*[1=2]"
          s:ds="{B15BFED9-E066-544B-A4E0-DA76C4EFC913}"
          s:id="{1C9CEF65-B616-5BE5-8F45-083F70AF64FE}"
          s:ph="/main/content-{5D0BC547-98F7-592A-B691-6BE79D28AEA3}-0" />
        <r
          uid="{105426F0-4891-50A7-96C1-BEDACBF280C7}"
          p:after="*[1=2]"
          s:ds="{B85BF52A-2428-5090-B569-4A928886E9FE}"
          s:id="{1872C4BD-545E-549E-A540-52EB14608E2E}"
          s:par="Shape=Panorama"
          s:ph="/main/content-{5D0BC547-98F7-592A-B691-6BE79D28AEA3}-0/first-{DA13988A-2A2D-5F6B-A94A-47709366E4E9}-0" />
        <r
          uid="{B6FD35C1-F0D7-55BF-B75D-5D143F5879F9}"
          p:after="*[1=2]"
          s:ds="{A37929C1-A6AB-592F-864C-574A5C187BD3}"
          s:id="{1872C4BD-545E-549E-A540-52EB14608E2E}"
          s:par="Shape=Panorama"
          s:ph="/main/content-{5D0BC547-98F7-592A-B691-6BE79D28AEA3}-0/second-{DA13988A-2A2D-5F6B-A94A-47709366E4E9}-0" />
        <r
          uid="{94900FC3-5031-58AB-873B-942B839DD7C4}"
          p:after="*[1=2]"
          s:ds="{7E889D4B-F7B7-58E6-998A-BDC8E5038465}"
          s:id="{574DAFA6-368F-54D3-8671-ED2589CE4E91}"
          s:par="Columns=3"
          s:ph="main" />
        <r
          uid="{AC73D7F8-F75B-56D2-938B-EFE738BB3763}"
          p:after="*[1=2]"
          s:ds="{5F67717F-201C-5167-B469-F5005040B643}"
          s:id="{1872C4BD-545E-549E-A540-52EB14608E2E}"
          s:par="Shape=Square"
          s:ph="/main/column-{94900FC3-5031-58AB-873B-942B839DD7C4}-0" />
        <r
          uid="{05B57016-B04E-530B-9377-ECB748378344}"
          p:after="*[1=2]"
          s:ds="{E8DDD181-AB8F-5AA3-A83F-79F317DA76EA}"
          s:id="{1872C4BD-545E-549E-A540-52EB14608E2E}"
          s:par="Shape=Square"
          s:ph="/main/column-{94900FC3-5031-58AB-873B-942B839DD7C4}-1" />
        <r
          uid="{EE06BDDA-29D1-5822-9F22-CD65AC66F75D}"
          p:after="*[1=2]"
          s:ds="{F8D55247-E1FD-5EE2-96A7-6FB8265388C0}"
          s:id="{1872C4BD-545E-549E-A540-52EB14608E2E}"
          s:par="Shape=Square"
          s:ph="/main/column-{94900FC3-5031-58AB-873B-942B839DD7C4}-2" />
        <r
          uid="{99FC79BF-3144-5CE1-B145-6ED76818D26F}"
          p:after="*[1=2]"
          s:ds="{CF3A7732-D624-5636-95D6-4B83EB34F103}"
          s:id="{FC638C70-71B7-51FB-8EE8-E40D47C0BEC2}"
          s:ph="main" />
      </d>
    </r>
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "bf9caeb0-69bd-5b1f-8e76-40a28ef8aa1d"
      Hint: Body
      Value: |
        <h2>النص المنسق</h2>
        <p>فوق هذا النص رأس الصفحة والقائمة ومسار التنقل. وفي التذييل مبدّل اللغة، وتبدأ <a href="~/link.aspx?_id=66099FCD009658B1B7A96E748B714867&amp;_z=z">الصفحة الرئيسية</a> بالصورة الكبرى. والبقية أدناه.</p>
        <ul>
        <li>يكون النص <strong>غليظًا</strong> أو <em>مائلًا</em>، ويضم قوائم وجداول.</li>
        <li>يمكن لرابط أن يفتح نافذة منبثقة: <a href="#book">احجز كوخًا</a>.</li>
        </ul>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: كل القطع التي بُنيت منها هذه الصفحات، على طاولة واحدة.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: دليل التصميم
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "bf9caeb0-69bd-5b1f-8e76-40a28ef8aa1d"
      Hint: Body
      Value: |
        <h2>Formateret tekst</h2>
        <p>Over denne tekst står sidehovedet, menuen og brødkrummestien. Sidefoden rummer sprogvælgeren, og <a href="~/link.aspx?_id=66099FCD009658B1B7A96E748B714867&amp;_z=z">forsiden</a> åbner med det store billede. Resten følger herunder.</p>
        <ul>
        <li>Tekst kan være <strong>fed</strong> eller <em>kursiv</em> og rumme lister og tabeller.</li>
        <li>Et link kan åbne et pop op-vindue: <a href="#book">book en hytte</a>.</li>
        </ul>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: Alle de dele, siderne er bygget af, lagt frem på én høvlebænk.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Designguide
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "bf9caeb0-69bd-5b1f-8e76-40a28ef8aa1d"
      Hint: Body
      Value: |
        <h2>Rich text</h2>
        <p>Above this text are the header, the menu and the breadcrumb. The footer holds the language switch, and the <a href="~/link.aspx?_id=66099FCD009658B1B7A96E748B714867&amp;_z=z">home page</a> opens with the hero. The rest is below.</p>
        <ul>
        <li>Text can be <strong>strong</strong> or <em>stressed</em>, and hold lists and tables.</li>
        <li>A link can open a pop-up: <a href="#book">book a cabin</a>.</li>
        </ul>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: Every part that these pages are built from, laid out on one bench.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Style guide
