---
ID: "4acf551f-c009-5d32-9e92-2d7b28b51760"
Parent: "210946c7-416f-5138-94dc-4f54f243a9fe"
Template: "45eb5e67-0166-5a49-ad3b-a16c9dc1074e"
Path: /sitecore/content/Aspen/Home/Cabins/Shore Cabin
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: "-300"
- ID: "c2a20f22-5635-54cd-b2cb-dc3803d810cf"
  Hint: Picture
  Value: |
    <image mediaid="{D2420D33-4826-5167-AB66-A007F8D57368}" />
- ID: "f1a1fe9e-a60c-4ddb-a3a0-bb5b29fe732e"
  Hint: __Renderings
  Type: layout
  Value: |
    <r xmlns:p="p" xmlns:s="s"
      p:p="1">
      <d
        id="{FE5D7FDF-89C0-4D99-9AA3-B5FBD009C9F3}">
        <r
          uid="{68B69D82-C481-53B4-B44E-4863BAEC07DA}"
          p:after="*[1=2]"
          s:ds="{89CBCF5A-9D05-5286-BF1A-DA879C101A39}"
          s:id="{1BC80229-A60E-55A5-83C2-427F69C8D2CB}"
          s:par="Width=Narrow&amp;Spacing=Tight"
          s:ph="main" />
        <r
          uid="{2AEA35E7-5107-5EED-891A-D44046AAEFFE}"
          p:after="*[1=2]"
          s:ds="{1C07FEB0-8E76-57C2-9915-91A4A9D853B1}"
          s:id="{500F23CF-FB37-5A94-99F3-9F5C4C250889}"
          s:ph="/main/facts-{DC38ECB3-9145-5445-AFE0-7C5F574010BA}-0" />
        <r
          uid="{01FD6179-7171-5168-87F6-5F976E118BDF}"
          p:after="*[1=2]"
          s:ds="{389F517A-60F0-5992-83BB-83D4FBF08380}"
          s:id="{500F23CF-FB37-5A94-99F3-9F5C4C250889}"
          s:ph="/main/facts-{DC38ECB3-9145-5445-AFE0-7C5F574010BA}-0" />
        <r
          uid="{E8BDBFD0-F8F0-5C2B-A75A-629A2A98F3D5}"
          p:after="*[1=2]"
          s:ds="{0D5DC023-D4AA-5D9E-BE54-EEF262777E25}"
          s:id="{500F23CF-FB37-5A94-99F3-9F5C4C250889}"
          s:ph="/main/facts-{DC38ECB3-9145-5445-AFE0-7C5F574010BA}-0" />
        <r
          uid="{9A92AE3D-45B2-5F26-AC19-45108CD3D2D5}"
          p:after="*[1=2]"
          s:ds="{D01D9486-5D63-513B-8DC9-7BDB6BC0EC36}"
          s:id="{E503CEBB-AA0B-59F1-B257-1FD7E5E72E8D}"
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
        <p>تبدأ البحيرة حيث تنتهي الشرفة. ماؤها ضحل قرب الضفة ودافئ في الصيف، ولذلك تفضّل العائلات هذا الكوخ.</p>
        <h2>أفضل وقت للزيارة</h2>
        <p>يوليو للسباحة، أو مطلع أكتوبر حين <a href="~/link.aspx?_id=0766B3649D605DE1A49852811B6FDBD3&amp;_z=z">تكتسي الضفة بالذهب</a>.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: شمس الصباح، وشرفة فوق الماء، وقارب ينتظرك.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: كوخ الشاطئ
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
        <p>Søen begynder, hvor terrassen slutter. Den er lavvandet de første tyve meter og varm nok til at bade i fra sankthans, så det er den hytte, familierne spørger efter.</p>
        <p>Der er en dobbeltseng nede og to enkeltsenge på hemsen. Stien fra savværket er jævn hele vejen, og en trækvogn står klar til bagagen.</p>
        <h2>Den bedste tid</h2>
        <p>Juli for vandets skyld, eller først i oktober, når du kan padle ud og <a href="~/link.aspx?_id=0766B3649D605DE1A49852811B6FDBD3&amp;_z=z">se hele bredden blive gylden</a>.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: Morgensol, en terrasse over vandet og en kano ved rækværket.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Søhytten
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
        <p>The lake starts where the deck ends. It is shallow for the first twenty metres and warm enough for swimming from midsummer, which makes this the cabin that families ask for.</p>
        <p>There is a double bed downstairs and two singles in the loft. The path from the sawmill is level all the way, and a handcart stands ready for your bags.</p>
        <h2>When to come</h2>
        <p>July for the water, or early October, when you can paddle out and <a href="~/link.aspx?_id=0766B3649D605DE1A49852811B6FDBD3&amp;_z=z">see the whole shore turn gold</a>.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: Morning sun, a deck over the water and a canoe tied to the rail.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Shore Cabin
