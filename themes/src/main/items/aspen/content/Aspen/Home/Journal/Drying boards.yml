---
ID: "0f3123e2-98d2-5004-8af0-bd35f3158466"
Parent: "aa8b69e3-2bc9-5454-b0ca-7608f8b3a1f2"
Template: "cd2c94c1-4d6c-59c2-b97c-f102af403f28"
Path: /sitecore/content/Aspen/Home/Journal/Drying boards
DB: master
SharedFields:
- ID: "a4f985d9-98b3-4b52-aaaf-4344f6e747c6"
  Hint: __Workflow
  Value: "{5BFA8564-3AED-5821-8F7E-F001BF8C3DD2}"
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 300
- ID: "c2a20f22-5635-54cd-b2cb-dc3803d810cf"
  Hint: Picture
  Value: |
    <image mediaid="{3CCA953B-3A22-5D5C-A603-D52AD2F484B8}" />
- ID: "ca24ee72-2cec-59fb-849c-5cd6aa399d0e"
  Hint: Date
  Value: 20250818T120000Z
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "23423a53-7049-5b69-9541-b61048fab380"
      Hint: Topic
      Value: المنشرة
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "3e431de1-525e-47a3-b6b0-1ccbec3a8c98"
      Hint: __Workflow state
      Value: "{5351D070-3A67-59C1-81AD-14C1D9CB19E4}"
    - ID: "bf9caeb0-69bd-5b1f-8e76-40a28ef8aa1d"
      Hint: Body
      Value: |
        <p>قد يكون نصف وزن اللوح ماءً حين يخرج من المنشار. وإذا جُفف على عجل انكمش سطحه قبل قلبه، فالتوى أو تشقق.</p>
        <h2>سقف وصبر</h2>
        <p>نرصّ الألواح في سقيفة مفتوحة. يأخذ الصيف الأول معظم الماء، ويستقر الخشب في الثاني. تعال واختر ألواحك من <a href="~/link.aspx?_id=4F7380AF406757A5BB4720C0F51B8A3A&amp;_z=z">المنشرة</a>.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: يجففها الفرن في أسبوعين، لكننا نتركها للريح.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: لماذا نجفف ألواحنا عامين
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "23423a53-7049-5b69-9541-b61048fab380"
      Hint: Topic
      Value: Savværket
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "3e431de1-525e-47a3-b6b0-1ccbec3a8c98"
      Hint: __Workflow state
      Value: "{5351D070-3A67-59C1-81AD-14C1D9CB19E4}"
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: En tørreovn kunne gøre det på fjorten dage. Vi overlader det til vinden.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Derfor tørrer vores brædder i to år
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "23423a53-7049-5b69-9541-b61048fab380"
      Hint: Topic
      Value: Sawmill
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "3e431de1-525e-47a3-b6b0-1ccbec3a8c98"
      Hint: __Workflow state
      Value: "{5351D070-3A67-59C1-81AD-14C1D9CB19E4}"
    - ID: "bf9caeb0-69bd-5b1f-8e76-40a28ef8aa1d"
      Hint: Body
      Value: |
        <p>A board fresh from the saw can be half water by weight. Drive that water out too fast and the surface shrinks before the core does. The strain stays hidden until someone cuts the board and it bends away from the blade.</p>
        <h2>Sticks, a roof and patience</h2>
        <p>We stack each log in the order it was sawn, with thin sticks between the boards, in a shed with no walls to speak of. The first summer takes most of the water. The second lets the wood settle.</p>
        <p>What comes out is pale, flat and calm under the plane. Give it a few weeks in the room where it will live, and it is ready. You can pick your own <a href="~/link.aspx?_id=4F7380AF406757A5BB4720C0F51B8A3A&amp;_z=z">at the sawmill</a>.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: A kiln would do it in a fortnight. We would rather let the wind.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Why our boards dry for two years
