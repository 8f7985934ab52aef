---
ID: "0766b364-9d60-5de1-a498-52811b6fdbd3"
Parent: "aa8b69e3-2bc9-5454-b0ca-7608f8b3a1f2"
Template: "cd2c94c1-4d6c-59c2-b97c-f102af403f28"
Path: /sitecore/content/Aspen/Home/Journal/October gold
DB: master
SharedFields:
- ID: "a4f985d9-98b3-4b52-aaaf-4344f6e747c6"
  Hint: __Workflow
  Value: "{5BFA8564-3AED-5821-8F7E-F001BF8C3DD2}"
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 200
- ID: "c2a20f22-5635-54cd-b2cb-dc3803d810cf"
  Hint: Picture
  Value: |
    <image mediaid="{8B4E709D-A568-5E30-8DA6-705DFDBEF1B6}" />
- ID: "ca24ee72-2cec-59fb-849c-5cd6aa399d0e"
  Hint: Date
  Value: 20250922T120000Z
- ID: "f1a1fe9e-a60c-4ddb-a3a0-bb5b29fe732e"
  Hint: __Renderings
  Type: layout
  Value: |
    <r xmlns:p="p" xmlns:s="s"
      p:p="1">
      <d
        id="{FE5D7FDF-89C0-4D99-9AA3-B5FBD009C9F3}">
        <r
          uid="{EF4F9F47-E0E4-5A52-899C-F67369A7256A}"
          p:before="r[@uid='{33B8AD25-2875-51FB-A731-A7D041B32882}']"
          s:ds="{B15BFED9-E066-544B-A4E0-DA76C4EFC913}"
          s:id="{1C9CEF65-B616-5BE5-8F45-083F70AF64FE}"
          s:par="Width=Narrow&amp;Spacing=Tight"
          s:ph="main" />
        <r
          uid="{718AC454-7BF4-5FB3-BCF5-0064144A7760}"
          p:before="r[@uid='{33B8AD25-2875-51FB-A731-A7D041B32882}']"
          s:ds="{B85BF52A-2428-5090-B569-4A928886E9FE}"
          s:id="{1872C4BD-545E-549E-A540-52EB14608E2E}"
          s:ph="/main/first-{EF4F9F47-E0E4-5A52-899C-F67369A7256A}-0" />
        <r
          uid="{32E1163A-ACD3-5A1F-98BC-A5F8E8D2346C}"
          p:before="r[@uid='{33B8AD25-2875-51FB-A731-A7D041B32882}']"
          s:ds="{A37929C1-A6AB-592F-864C-574A5C187BD3}"
          s:id="{1872C4BD-545E-549E-A540-52EB14608E2E}"
          s:ph="/main/second-{EF4F9F47-E0E4-5A52-899C-F67369A7256A}-0" />
      </d>
    </r>
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "23423a53-7049-5b69-9541-b61048fab380"
      Hint: Topic
      Value: الفصول
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "3e431de1-525e-47a3-b6b0-1ccbec3a8c98"
      Hint: __Workflow state
      Value: "{5351D070-3A67-59C1-81AD-14C1D9CB19E4}"
    - ID: "bf9caeb0-69bd-5b1f-8e76-40a28ef8aa1d"
      Hint: Body
      Value: |
        <p>يبدأ الخريف من الأعلى. تلوّن أولى الليالي الباردة أشجار التل، ثم ينزل اللون نحو مئة متر كل أسبوع حتى يبلغ الماء.</p>
        <h2>أسبوعًا بعد أسبوع</h2>
        <ol>
        <li>اصعد باكرًا إلى <a href="~/link.aspx?_id=661C66977B8E58618AE7F382A2C720AA&amp;_z=z">كوخ التل</a> والضباب ما زال على البحيرة.</li>
        <li>زر الأجمة العتيقة عند الظهر، حين يتخلل الضوء الأوراق.</li>
        <li>خذ القارب من <a href="~/link.aspx?_id=4ACF551FC0095D329E922D7B28B51760&amp;_z=z">كوخ الشاطئ</a> قبل الغروب بساعة.</li>
        </ol>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: ينزل اللون من الجبل في ثلاثة أسابيع. إليك أين تلقاه.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: أين ترى الذهب في أكتوبر
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "23423a53-7049-5b69-9541-b61048fab380"
      Hint: Topic
      Value: Årstider
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "3e431de1-525e-47a3-b6b0-1ccbec3a8c98"
      Hint: __Workflow state
      Value: "{5351D070-3A67-59C1-81AD-14C1D9CB19E4}"
    - ID: "bf9caeb0-69bd-5b1f-8e76-40a28ef8aa1d"
      Hint: Body
      Value: |
        <p>Efteråret begynder på toppen. De første kolde nætter farver aspene på åsen, og så flytter farven omkring hundrede meter ned om ugen, til den når vandet.</p>
        <h2>Uge for uge</h2>
        <ol>
        <li><strong>Åsen.</strong> Gå tidligt op til <a href="~/link.aspx?_id=661C66977B8E58618AE7F382A2C720AA&amp;_z=z">Åshytten</a>, mens disen ligger på søen.</li>
        <li><strong>Den gamle lund.</strong> Kom ved middagstid, når lyset falder lige gennem løvet.</li>
        <li><strong>Bredden.</strong> Tag kanoen fra <a href="~/link.aspx?_id=4ACF551FC0095D329E922D7B28B51760&amp;_z=z">Søhytten</a> en time før solnedgang.</li>
        </ol>
        <p>Én god kuling gør det af med det hele, så kom nu, hvis udsigten lover stille vejr.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: Farven vandrer ned ad bjerget på tre uger. Sådan møder du den.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Her ser du guldet i oktober
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "23423a53-7049-5b69-9541-b61048fab380"
      Hint: Topic
      Value: Seasons
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "3e431de1-525e-47a3-b6b0-1ccbec3a8c98"
      Hint: __Workflow state
      Value: "{5351D070-3A67-59C1-81AD-14C1D9CB19E4}"
    - ID: "bf9caeb0-69bd-5b1f-8e76-40a28ef8aa1d"
      Hint: Body
      Value: |
        <p>Autumn starts at the top. The first cold nights turn the aspens on the ridge, and the colour then moves downhill by about a hundred metres a week until it reaches the water.</p>
        <h2>Week by week</h2>
        <ol>
        <li><strong>The ridge.</strong> Climb to <a href="~/link.aspx?_id=661C66977B8E58618AE7F382A2C720AA&amp;_z=z">Ridge Cabin</a> early, while mist still lies on the lake.</li>
        <li><strong>The old grove.</strong> Go at noon, when the light falls straight through the leaves.</li>
        <li><strong>The shore.</strong> Take the canoe from <a href="~/link.aspx?_id=4ACF551FC0095D329E922D7B28B51760&amp;_z=z">Shore Cabin</a> an hour before sunset, and see it all twice.</li>
        </ol>
        <p>One good gale ends the show, so if the forecast is calm, come now.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: The colour comes down the mountain in three weeks. Here is how to meet it.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Where to see the gold this October
