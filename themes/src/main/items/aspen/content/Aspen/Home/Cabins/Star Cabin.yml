---
ID: "264968ed-89c1-5343-a248-8081753a7365"
Parent: "210946c7-416f-5138-94dc-4f54f243a9fe"
Template: "45eb5e67-0166-5a49-ad3b-a16c9dc1074e"
Path: /sitecore/content/Aspen/Home/Cabins/Star Cabin
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: "-200"
- ID: "c2a20f22-5635-54cd-b2cb-dc3803d810cf"
  Hint: Picture
  Value: |
    <image mediaid="{FBD1BDFA-FDED-5F9B-8007-2FC3D510B275}" />
- ID: "f1a1fe9e-a60c-4ddb-a3a0-bb5b29fe732e"
  Hint: __Renderings
  Type: layout
  Value: |
    <r xmlns:p="p" xmlns:s="s"
      p:p="1">
      <d
        id="{FE5D7FDF-89C0-4D99-9AA3-B5FBD009C9F3}">
        <r
          uid="{D8A2E9DF-ABC9-5B06-8D3D-0F632F308EAF}"
          p:after="*[1=2]"
          s:ds="{76DC571C-B1C7-574A-8238-ABDDE4E185E6}"
          s:id="{500F23CF-FB37-5A94-99F3-9F5C4C250889}"
          s:ph="/main/facts-{DC38ECB3-9145-5445-AFE0-7C5F574010BA}-0" />
        <r
          uid="{9C56DBBE-A246-57A8-BA9B-4A116B63766E}"
          p:after="*[1=2]"
          s:ds="{B9CCFA4E-CF00-57F1-B38D-40D4FD2E3DBC}"
          s:id="{500F23CF-FB37-5A94-99F3-9F5C4C250889}"
          s:ph="/main/facts-{DC38ECB3-9145-5445-AFE0-7C5F574010BA}-0" />
        <r
          uid="{0777FAAD-3399-5D5E-AD25-C3C04ED86085}"
          p:after="*[1=2]"
          s:ds="{3FD72DAE-83AF-5EA7-8F8A-5BF882A55FA4}"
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
        <p>لا ترى من هنا مصباحًا غير مصباحك. الواجهة زجاج من الأرض إلى السقف، فتراقب السماء في الليالي الصافية وأنت في فراشك.</p>
        <h2>أفضل وقت للزيارة</h2>
        <p>في الليالي غير المقمرة، من سبتمبر إلى مارس. وفي صباح السبت يمكنك الانضمام إلى <a href="~/link.aspx?_id=157A0B0F969D595B8599BB4037A0C806&amp;_z=z">جولة مع مرشد</a>.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: سريران خلف جدار من زجاج، على الجانب المعتم من البحيرة.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: كوخ النجوم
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
        <p>Herfra kan du ikke se andre lamper end din egen. Gavlen er af glas fra gulv til kip og vender mod nord, så på en klar nat kan du se himlen dreje uden at forlade tæpperne.</p>
        <p>Det er vores mindste hytte: ét rum, én ovn og én rigtig god kedel. Tag en lommelygte med til stien, og regn med at høre ugler.</p>
        <h2>Den bedste tid</h2>
        <p>Omkring nymåne, fra september til marts. Bliver du en lørdag over, kan du gå med på en <a href="~/link.aspx?_id=157A0B0F969D595B8599BB4037A0C806&amp;_z=z">guidet tur</a> efter morgenmaden.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: En seng til to bag en væg af glas, på søens mørke side.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Stjernehytten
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
        <p>No lamp but your own can be seen from here. The gable is glass from floor to ridge and faces north, so on a clear night you can watch the sky turn without leaving the blankets.</p>
        <p>It is our smallest cabin: one room, one stove and one very good kettle. Bring a torch for the path, and expect to hear owls.</p>
        <h2>When to come</h2>
        <p>Around the new moon, from September to March. Stay over a Saturday and you can join a <a href="~/link.aspx?_id=157A0B0F969D595B8599BB4037A0C806&amp;_z=z">guided walk</a> after breakfast.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: A bed for two behind a wall of glass, on the dark side of the lake.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Star Cabin
