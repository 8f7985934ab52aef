---
ID: "4f7380af-4067-57a5-bb47-20c0f51b8a3a"
Parent: "66099fcd-0096-58b1-b7a9-6e748b714867"
Template: "45eb5e67-0166-5a49-ad3b-a16c9dc1074e"
Path: /sitecore/content/Aspen/Home/Timber
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: "-300"
- ID: "c2a20f22-5635-54cd-b2cb-dc3803d810cf"
  Hint: Picture
  Value: |
    <image mediaid="{D649FECC-890B-5A66-B8E7-51318C8586DF}" />
- ID: "f1a1fe9e-a60c-4ddb-a3a0-bb5b29fe732e"
  Hint: __Renderings
  Type: layout
  Value: |
    <r xmlns:p="p" xmlns:s="s"
      p:p="1">
      <d
        id="{FE5D7FDF-89C0-4D99-9AA3-B5FBD009C9F3}">
        <r
          uid="{FFA4D7A3-AF66-5A1D-A4B6-8D07FB471C46}"
          p:after="*[1=2]"
          s:ds="{4D4866FF-8FCF-5B48-A252-A7731CEDB805}"
          s:id="{574DAFA6-368F-54D3-8671-ED2589CE4E91}"
          s:ph="main" />
        <r
          uid="{C3D05A4A-F277-57FE-B28C-9A39D2CB8A1B}"
          p:after="*[1=2]"
          s:ds="{30A74803-EEC6-5487-AECD-CEA021FAA734}"
          s:id="{1872C4BD-545E-549E-A540-52EB14608E2E}"
          s:ph="/main/column-{FFA4D7A3-AF66-5A1D-A4B6-8D07FB471C46}-0" />
        <r
          uid="{10136BB4-8849-551F-A328-AA46C03433A3}"
          p:after="*[1=2]"
          s:ds="{51160DA6-F755-50FF-9AA0-AD2E76A94C31}"
          s:id="{E0E617B0-A6A7-50C0-BF18-EACB962730CA}"
          s:ph="/main/column-{FFA4D7A3-AF66-5A1D-A4B6-8D07FB471C46}-1" />
        <r
          uid="{ED99F3F0-66AC-572E-90A5-7D4D2EDDAB69}"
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
        <p>تنمو أشجارنا ببطء، فتتقارب حلقاتها ويبقى خشبها مستقيمًا. نقطع في الشتاء، وننشر في الربيع، ثم <a href="~/link.aspx?_id=0F3123E298D250048AF0BD35F3158466&amp;_z=z">ننتظر عامين</a>.</p>
        <h2>زر المنشرة</h2>
        <p>الساحة مفتوحة في أيام العمل من الثامنة إلى الرابعة، ويوم السبت حتى الواحدة. يسعدنا أن نبيعك لوحًا واحدًا أو مئة لوح.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: ألواح وعوارض جُففت في الهواء الطلق، وعلى كل منها اسم موضعه في الغابة.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: الأخشاب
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
        <p>Vores træer vokser langsomt, så årringene ligger tæt, og træet holder sig lige. Vi fælder om vinteren, saver om foråret og <a href="~/link.aspx?_id=0F3123E298D250048AF0BD35F3158466&amp;_z=z">venter så i to år</a>.</p>
        <h2>Det saver vi</h2>
        <table>
        <thead><tr><th>Træsort</th><th>Skåret som</th><th>Godt til</th></tr></thead>
        <tbody>
        <tr><td>Asp</td><td>Brædder og spån</td><td>Saunaer og tage</td></tr>
        <tr><td>Gran</td><td>Bjælker op til 6 m</td><td>Spær og gulve</td></tr>
        <tr><td>Birk</td><td>Planker og brænde</td><td>Borde og ovne</td></tr>
        </tbody>
        </table>
        <h2>Besøg savværket</h2>
        <p>Pladsen er åben på hverdage fra 8 til 16 og om lørdagen til 13. Kom og vend brædderne selv. Vi sælger lige så gerne ét som hundrede og skærer på mål, mens du venter.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: Brædder og bjælker, tørret i fri luft og mærket med den bevoksning, de kom fra.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Træ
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
        <p>Our trees grow slowly, so their rings lie close and the wood stays straight. We fell in winter, saw in spring, and then <a href="~/link.aspx?_id=0F3123E298D250048AF0BD35F3158466&amp;_z=z">wait two years</a>.</p>
        <h2>What we cut</h2>
        <table>
        <thead><tr><th>Wood</th><th>Cut as</th><th>Good for</th></tr></thead>
        <tbody>
        <tr><td>Aspen</td><td>Boards and shingles</td><td>Saunas and roofs</td></tr>
        <tr><td>Spruce</td><td>Beams up to 6 m</td><td>Frames and floors</td></tr>
        <tr><td>Birch</td><td>Planks and firewood</td><td>Tables and stoves</td></tr>
        </tbody>
        </table>
        <h2>Visit the sawmill</h2>
        <p>The yard is open on weekdays from eight to four, and on Saturdays until one. Come and turn the boards over yourself. We sell one as gladly as a hundred, and cut to length while you wait.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: Boards and beams, dried in the open air and marked with the stand they came from.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Timber
