---
ID: "210946c7-416f-5138-94dc-4f54f243a9fe"
Parent: "66099fcd-0096-58b1-b7a9-6e748b714867"
Template: "45eb5e67-0166-5a49-ad3b-a16c9dc1074e"
Path: /sitecore/content/Aspen/Home/Cabins
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: "-500"
- ID: "f1a1fe9e-a60c-4ddb-a3a0-bb5b29fe732e"
  Hint: __Renderings
  Type: layout
  Value: |
    <r xmlns:p="p" xmlns:s="s"
      p:p="1">
      <d
        id="{FE5D7FDF-89C0-4D99-9AA3-B5FBD009C9F3}">
        <r
          uid="{F3C2BCB3-6CAB-53E8-9E64-644114247166}"
          p:before="r[@uid='{8802BBF3-6090-533E-8A41-4FBF3BCC112F}']"
          s:ds="{3B07A86F-5D62-554E-ACC4-FDCD5569BFBC}"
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
        <h2>ما تجده في كل كوخ</h2>
        <ul>
        <li>موقد جاهز للإشعال، وحطب يكفيك</li>
        <li>أسرّة مرتبة وأغطية صوفية ومناشف</li>
        <li>مطبخ صغير يصله ماء النبع</li>
        <li>إنارة بالطاقة الشمسية ومقبس واحد للهاتف</li>
        </ul>
        <p>الوصول بعد الثالثة والمغادرة قبل الحادية عشرة. تجد المفاتيح والخريطة في <a href="~/link.aspx?_id=4F7380AF406757A5BB4720C0F51B8A3A&amp;_z=z">المنشرة</a>، ومنها تنطلق <a href="~/link.aspx?_id=157A0B0F969D595B8599BB4037A0C806&amp;_z=z">جولات السبت</a>.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: كوخ على الشاطئ، وآخر تحت النجوم، وثالث على التل. لا يُرى أحدها من الآخر.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: الأكواخ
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
        <h2>Det har alle hytter</h2>
        <ul>
        <li>En brændeovn, klar til at tænde, og alt det brænde, du kan bruge</li>
        <li>Redte senge, uldtæpper og håndklæder</li>
        <li>Et lille køkken med kildevand i hanen</li>
        <li>Lys fra solceller og én stikkontakt til den telefon, du ville have ladet blive hjemme</li>
        </ul>
        <p>Ankomst efter klokken 15, afrejse senest klokken 11. Nøgler og kort ligger klar på <a href="~/link.aspx?_id=4F7380AF406757A5BB4720C0F51B8A3A&amp;_z=z">savværket</a>, hvor <a href="~/link.aspx?_id=157A0B0F969D595B8599BB4037A0C806&amp;_z=z">lørdagsturene</a> også begynder.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: Én ved bredden, én under stjernerne og én på åsen. Ingen af dem kan ses fra de andre.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Hytter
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
        <h2>What every cabin has</h2>
        <ul>
        <li>A wood stove, laid and ready, and as much firewood as you can burn</li>
        <li>Made beds, wool blankets and towels</li>
        <li>A small kitchen with spring water on tap</li>
        <li>Solar light, and one socket for the phone you meant to leave at home</li>
        </ul>
        <p>Arrive after three and leave by eleven. Keys and a trail map wait at the <a href="~/link.aspx?_id=4F7380AF406757A5BB4720C0F51B8A3A&amp;_z=z">sawmill</a>, where the <a href="~/link.aspx?_id=157A0B0F969D595B8599BB4037A0C806&amp;_z=z">Saturday walks</a> also begin.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: One on the shore, one under the stars and one on the ridge. None can be seen from the others.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Cabins
