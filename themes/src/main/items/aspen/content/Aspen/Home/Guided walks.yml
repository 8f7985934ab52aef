---
ID: "157a0b0f-969d-595b-8599-bb4037a0c806"
Parent: "66099fcd-0096-58b1-b7a9-6e748b714867"
Template: "45eb5e67-0166-5a49-ad3b-a16c9dc1074e"
Path: /sitecore/content/Aspen/Home/Guided walks
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: "-400"
- ID: "c2a20f22-5635-54cd-b2cb-dc3803d810cf"
  Hint: Picture
  Value: |
    <image mediaid="{520EE227-6A55-54D6-B8E5-7D262AD57132}" />
- ID: "f1a1fe9e-a60c-4ddb-a3a0-bb5b29fe732e"
  Hint: __Renderings
  Type: layout
  Value: |
    <r xmlns:p="p" xmlns:s="s"
      p:p="1">
      <d
        id="{FE5D7FDF-89C0-4D99-9AA3-B5FBD009C9F3}">
        <r
          uid="{5D64A689-C22A-5AD9-B037-31FDDFA2AD38}"
          p:after="*[1=2]"
          s:ds="{3DA3D3BD-A339-5179-9EFA-40C08B465046}"
          s:id="{CA4BF342-8398-5DFD-9993-30B586665A16}"
          s:ph="main" />
        <r
          uid="{F1723158-56E5-5D76-8034-F74CFD2F8095}"
          p:after="*[1=2]"
          s:ds="{A3DBEC72-CBA5-58CD-9062-7BFE4AED3D3D}"
          s:id="{443CD7B0-7866-5C50-BE1C-DA8D73CFC62D}"
          s:par="Anchor=grove"
          s:ph="/main/tabs-{5D64A689-C22A-5AD9-B037-31FDDFA2AD38}-0" />
        <r
          uid="{FB225915-033E-5507-B5B2-D09ACB61C2C2}"
          p:after="*[1=2]"
          s:ds="{BC2CB7DB-7B05-58DE-8577-7D0CE7EC4B1A}"
          s:id="{FA1F9E3F-D526-5D56-B8B3-E764E0F25F30}"
          s:par="Variant=Wide"
          s:ph="/main/tabs-{5D64A689-C22A-5AD9-B037-31FDDFA2AD38}-0/content-{F1723158-56E5-5D76-8034-F74CFD2F8095}-0" />
        <r
          uid="{59A3C169-96BC-5BCC-B3AD-A751FEE95F3A}"
          p:after="*[1=2]"
          s:ds="{6A94F3E7-2DB3-5E5E-AFF2-D2B049AF5C17}"
          s:id="{443CD7B0-7866-5C50-BE1C-DA8D73CFC62D}"
          s:par="Anchor=lake"
          s:ph="/main/tabs-{5D64A689-C22A-5AD9-B037-31FDDFA2AD38}-0" />
        <r
          uid="{D41A403B-BF29-5013-8D38-AA454941930B}"
          p:after="*[1=2]"
          s:ds="{5F37A403-7C9E-5CB8-B09A-665EA0B0AD8A}"
          s:id="{FA1F9E3F-D526-5D56-B8B3-E764E0F25F30}"
          s:par="Variant=Wide"
          s:ph="/main/tabs-{5D64A689-C22A-5AD9-B037-31FDDFA2AD38}-0/content-{59A3C169-96BC-5BCC-B3AD-A751FEE95F3A}-0" />
        <r
          uid="{9D81A11F-66EF-527D-BECA-ACD5050C80EF}"
          p:after="*[1=2]"
          s:ds="{44A6A66C-1899-581B-8317-4C2C1A9E9E23}"
          s:id="{443CD7B0-7866-5C50-BE1C-DA8D73CFC62D}"
          s:par="Anchor=ridge"
          s:ph="/main/tabs-{5D64A689-C22A-5AD9-B037-31FDDFA2AD38}-0" />
        <r
          uid="{0C8D1DF5-1F86-5922-A682-2F2CD587DDC5}"
          p:after="*[1=2]"
          s:ds="{E82D4D9D-57F9-579E-8E43-9660C27A5F41}"
          s:id="{FA1F9E3F-D526-5D56-B8B3-E764E0F25F30}"
          s:par="Variant=Wide"
          s:ph="/main/tabs-{5D64A689-C22A-5AD9-B037-31FDDFA2AD38}-0/content-{9D81A11F-66EF-527D-BECA-ACD5050C80EF}-0" />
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
        <p>نلتقي عند بوابة <a href="~/link.aspx?_id=4F7380AF406757A5BB4720C0F51B8A3A&amp;_z=z">المنشرة</a> في العاشرة. الجولة مجانية ولا تحتاج إلى حجز، ونتوقف فيها كثيرًا: لآثار الحيوانات، وللفطر، وللقهوة.</p>
        <h2>المسارات</h2>
        <table>
        <thead><tr><th>المسار</th><th>الطول</th><th>الموعد</th></tr></thead>
        <tbody>
        <tr><td>الأجمة العتيقة</td><td>3 كم، مستوٍ</td><td>السبت الأول والثالث</td></tr>
        <tr><td>حول البحيرة</td><td>5 كم، متوسط</td><td>السبت الثاني</td></tr>
        <tr><td>صعود التل</td><td>4 كم، شديد الانحدار</td><td>بقية أيام السبت</td></tr>
        </tbody>
        </table>
        <h2>ماذا تُحضر</h2>
        <p>حذاءً لا يضرّه البلل، وسترة إضافية، وكوبًا. نرحّب بالأطفال.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: ساعتان مع حارس الغابة، على مهل. كل يوم سبت، مهما كان الطقس.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: جولات مع مرشد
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
        <p>Vi mødes ved porten til <a href="~/link.aspx?_id=4F7380AF406757A5BB4720C0F51B8A3A&amp;_z=z">savværket</a> klokken ti. Turen er gratis og kræver ingen tilmelding. Vi standser tit: for spor, for svampe og for kaffe halvvejs.</p>
        <h2>Ruterne</h2>
        <table>
        <thead><tr><th>Rute</th><th>Længde</th><th>Hvornår</th></tr></thead>
        <tbody>
        <tr><td>Den gamle lund</td><td>3 km, jævn</td><td>Første og tredje lørdag</td></tr>
        <tr><td>Søen rundt</td><td>5 km, med rødder</td><td>Anden lørdag</td></tr>
        <tr><td>Op ad åsen</td><td>4 km, stejl</td><td>Øvrige lørdage</td></tr>
        </tbody>
        </table>
        <h2>Det skal du have med</h2>
        <p>Støvler, der tåler vand, et lag mere, end du tror, og en kop. Børn og hunde i snor er velkomne. Vil du hellere gå selv, er alle fyrre kilometer sti afmærket, og der ligger et kort i hver <a href="~/link.aspx?_id=210946C7416F513894DC4F54F243A9FE&amp;_z=z">hytte</a>.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: To timer med en skovfoged, i den langsomste støvles tempo. Hver lørdag, i al slags vejr.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Guidede ture
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "04bf00db-f5fb-41f7-8ab7-22408372a981"
      Hint: __Final Renderings
      Type: layout
      Value: |
        <r xmlns:p="p" xmlns:s="s"
          p:p="1">
          <d
            id="{FE5D7FDF-89C0-4D99-9AA3-B5FBD009C9F3}">
            <r
              uid="{FAB9AB5B-D018-5F45-B0D0-08D3606CF4F9}"
              p:after="*[1=2]"
              s:ds="{1B34B550-EA7C-5DD0-972F-B002D0D0C816}"
              s:id="{FC638C70-71B7-51FB-8EE8-E40D47C0BEC2}"
              s:ph="main" />
          </d>
        </r>
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "bf9caeb0-69bd-5b1f-8e76-40a28ef8aa1d"
      Hint: Body
      Value: |
        <p>We meet at the <a href="~/link.aspx?_id=4F7380AF406757A5BB4720C0F51B8A3A&amp;_z=z">sawmill</a> gate at ten. The walk is free and you need not book. We stop often: for tracks, for mushrooms, and for coffee at the halfway mark.</p>
        <h2>The routes</h2>
        <table>
        <thead><tr><th>Route</th><th>Length</th><th>When</th></tr></thead>
        <tbody>
        <tr><td>The old grove</td><td>3 km, level</td><td>First and third Saturday</td></tr>
        <tr><td>Round the lake</td><td>5 km, some roots</td><td>Second Saturday</td></tr>
        <tr><td>Up the ridge</td><td>4 km, steep</td><td>Other Saturdays</td></tr>
        </tbody>
        </table>
        <h2>What to bring</h2>
        <p>Boots that can get wet, one more layer than you think you need, and a cup. Children and dogs on leads are welcome. If you would rather go alone, all forty kilometres of trail are marked, and every <a href="~/link.aspx?_id=210946C7416F513894DC4F54F243A9FE&amp;_z=z">cabin</a> has a map.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: Two hours with a forester, at the pace of the slowest boot. Every Saturday, in any weather.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Guided walks
