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
        <r
          uid="{30CEAA7F-3C10-530C-A469-551682FE65EB}"
          p:after="*[1=2]"
          s:id="{9213513E-8058-57F7-90CC-03F5B06495DE}"
          s:par="Tone=Tinted"
          s:ph="main" />
        <r
          uid="{D5F0AA0E-8899-50B1-A4B2-E4DDF31111F2}"
          p:after="*[1=2]"
          s:id="{574DAFA6-368F-54D3-8671-ED2589CE4E91}"
          s:ph="/main/content-{30CEAA7F-3C10-530C-A469-551682FE65EB}-0" />
        <r
          uid="{9FC249E6-CD04-5E77-A1CD-C486487D5C06}"
          p:after="*[1=2]"
          s:ds="{6AABE2A2-23E5-5815-B3AD-E7AA1D424FD4}"
          s:id="{6E991BF2-4B39-57C8-88C5-4B6A589D4258}"
          s:ph="/main/content-{30CEAA7F-3C10-530C-A469-551682FE65EB}-0/column-{D5F0AA0E-8899-50B1-A4B2-E4DDF31111F2}-0" />
        <r
          uid="{46E4DA05-52B5-5519-8793-A66901A7D3D5}"
          p:after="*[1=2]"
          s:ds="{82C60EEC-06DF-5843-9243-E9C7E53763BF}"
          s:id="{20811905-3190-5349-A514-4381B49523E1}"
          s:par="Anchor=book"
          s:ph="/main/content-{30CEAA7F-3C10-530C-A469-551682FE65EB}-0/column-{D5F0AA0E-8899-50B1-A4B2-E4DDF31111F2}-0" />
        <r
          uid="{0D612C5C-6ED3-5A9E-97F1-F85B08E4B2F6}"
          p:after="*[1=2]"
          s:ds="{83D08CBC-6D4C-55FB-A2A8-7C1E429FBFBE}"
          s:id="{6E991BF2-4B39-57C8-88C5-4B6A589D4258}"
          s:ph="/main/content-{30CEAA7F-3C10-530C-A469-551682FE65EB}-0/column-{D5F0AA0E-8899-50B1-A4B2-E4DDF31111F2}-0/content-{46E4DA05-52B5-5519-8793-A66901A7D3D5}-0" />
        <r
          uid="{A39156A8-5281-5CA3-B818-701B9EE16939}"
          p:after="*[1=2]"
          s:ds="{51160DA6-F755-50FF-9AA0-AD2E76A94C31}"
          s:id="{E0E617B0-A6A7-50C0-BF18-EACB962730CA}"
          s:ph="/main/content-{30CEAA7F-3C10-530C-A469-551682FE65EB}-0/column-{D5F0AA0E-8899-50B1-A4B2-E4DDF31111F2}-0/content-{46E4DA05-52B5-5519-8793-A66901A7D3D5}-0" />
        <r
          uid="{5F1ADBBB-8455-5993-8CE7-F9A30A2BBF6D}"
          p:after="*[1=2]"
          s:id="{813A058C-B6E3-5451-B542-E698FFC46B4D}"
          s:ph="/main/content-{30CEAA7F-3C10-530C-A469-551682FE65EB}-0/column-{D5F0AA0E-8899-50B1-A4B2-E4DDF31111F2}-1" />
        <r
          uid="{8C6AC287-3EEF-5125-91CE-9574C9A52775}"
          p:after="*[1=2]"
          s:ds="{9B3008F6-66D9-53BF-BE01-0620AF193376}"
          s:id="{CE4F3D8C-5F4D-55D2-A8EF-41624CBBF7C2}"
          s:par="Open=1"
          s:ph="/main/content-{30CEAA7F-3C10-530C-A469-551682FE65EB}-0/column-{D5F0AA0E-8899-50B1-A4B2-E4DDF31111F2}-1/panels-{5F1ADBBB-8455-5993-8CE7-F9A30A2BBF6D}-0" />
        <r
          uid="{5AD5A34E-1B80-5691-96E9-09CF3A551391}"
          p:after="*[1=2]"
          s:ds="{99C8271D-A87B-57AA-9BC4-B5EAC58B4880}"
          s:id="{6E991BF2-4B39-57C8-88C5-4B6A589D4258}"
          s:ph="/main/content-{30CEAA7F-3C10-530C-A469-551682FE65EB}-0/column-{D5F0AA0E-8899-50B1-A4B2-E4DDF31111F2}-1/panels-{5F1ADBBB-8455-5993-8CE7-F9A30A2BBF6D}-0/content-{8C6AC287-3EEF-5125-91CE-9574C9A52775}-0" />
        <r
          uid="{91E7C2FE-A764-5BFE-AEB6-AB515CA02241}"
          p:after="*[1=2]"
          s:ds="{E36D6936-F33A-5910-B08D-88EE431C1E6C}"
          s:id="{CE4F3D8C-5F4D-55D2-A8EF-41624CBBF7C2}"
          s:ph="/main/content-{30CEAA7F-3C10-530C-A469-551682FE65EB}-0/column-{D5F0AA0E-8899-50B1-A4B2-E4DDF31111F2}-1/panels-{5F1ADBBB-8455-5993-8CE7-F9A30A2BBF6D}-0" />
        <r
          uid="{401917BE-7AD9-51E1-BEC5-099421FC8679}"
          p:after="*[1=2]"
          s:ds="{3BE5AB47-752B-5D7D-8BF3-7DA4D48A63CD}"
          s:id="{6E991BF2-4B39-57C8-88C5-4B6A589D4258}"
          s:ph="/main/content-{30CEAA7F-3C10-530C-A469-551682FE65EB}-0/column-{D5F0AA0E-8899-50B1-A4B2-E4DDF31111F2}-1/panels-{5F1ADBBB-8455-5993-8CE7-F9A30A2BBF6D}-0/content-{91E7C2FE-A764-5BFE-AEB6-AB515CA02241}-0" />
        <r
          uid="{FD99CF12-160E-5621-B90A-72B29F6F92B5}"
          p:after="*[1=2]"
          s:ds="{CA69D5EC-901B-588E-8F6F-879E871EE47E}"
          s:id="{CE4F3D8C-5F4D-55D2-A8EF-41624CBBF7C2}"
          s:ph="/main/content-{30CEAA7F-3C10-530C-A469-551682FE65EB}-0/column-{D5F0AA0E-8899-50B1-A4B2-E4DDF31111F2}-1/panels-{5F1ADBBB-8455-5993-8CE7-F9A30A2BBF6D}-0" />
        <r
          uid="{71D0F5CB-7BAB-552A-B501-B1F858048238}"
          p:after="*[1=2]"
          s:ds="{BD9DBD53-59BD-5083-970E-225EF33E2F9C}"
          s:id="{6E991BF2-4B39-57C8-88C5-4B6A589D4258}"
          s:ph="/main/content-{30CEAA7F-3C10-530C-A469-551682FE65EB}-0/column-{D5F0AA0E-8899-50B1-A4B2-E4DDF31111F2}-1/panels-{5F1ADBBB-8455-5993-8CE7-F9A30A2BBF6D}-0/content-{FD99CF12-160E-5621-B90A-72B29F6F92B5}-0" />
        <r
          uid="{7BCA052F-F546-5E18-BE88-76A49DDF60BA}"
          p:after="*[1=2]"
          s:ds="{4CC97C52-0FD7-5875-9B99-7A645A307449}"
          s:id="{CE4F3D8C-5F4D-55D2-A8EF-41624CBBF7C2}"
          s:ph="/main/content-{30CEAA7F-3C10-530C-A469-551682FE65EB}-0/column-{D5F0AA0E-8899-50B1-A4B2-E4DDF31111F2}-1/panels-{5F1ADBBB-8455-5993-8CE7-F9A30A2BBF6D}-0" />
        <r
          uid="{C4F30004-A4F1-5406-8A87-341F1988E0BF}"
          p:after="*[1=2]"
          s:ds="{B2EFACEC-56FD-5FE1-89FB-6D11DC4EB1F2}"
          s:id="{6E991BF2-4B39-57C8-88C5-4B6A589D4258}"
          s:ph="/main/content-{30CEAA7F-3C10-530C-A469-551682FE65EB}-0/column-{D5F0AA0E-8899-50B1-A4B2-E4DDF31111F2}-1/panels-{5F1ADBBB-8455-5993-8CE7-F9A30A2BBF6D}-0/content-{7BCA052F-F546-5E18-BE88-76A49DDF60BA}-0" />
        <r
          uid="{9CC26511-534F-536D-8C03-63DC7CDB4913}"
          p:after="*[1=2]"
          s:ds="{9CAD135D-E682-53B6-B700-CA5B4DDDD79E}"
          s:id="{55EE99A1-B455-5DC9-901E-560F1D50D484}"
          s:par="Slides%20in%20view=3"
          s:ph="main" />
        <r
          uid="{8BF79568-9BD3-5F54-9D22-0E94A54482B7}"
          p:after="*[1=2]"
          s:ds="{9AEFA6DB-0378-5A1C-B1F6-176D0272BF74}"
          s:id="{740C0FFB-7DBA-5B89-8152-9193E1965869}"
          s:ph="/main/slides-{9CC26511-534F-536D-8C03-63DC7CDB4913}-0" />
        <r
          uid="{B0A68AF5-58A7-56EC-8AF8-B151CA5454DD}"
          p:after="*[1=2]"
          s:ds="{D6871625-D455-52C7-88E2-024580123A22}"
          s:id="{740C0FFB-7DBA-5B89-8152-9193E1965869}"
          s:ph="/main/slides-{9CC26511-534F-536D-8C03-63DC7CDB4913}-0" />
        <r
          uid="{54900973-C3C4-5848-9E41-2856084A801C}"
          p:after="*[1=2]"
          s:ds="{BFA2618F-36AA-5375-9662-5A9DC3F3A97F}"
          s:id="{740C0FFB-7DBA-5B89-8152-9193E1965869}"
          s:ph="/main/slides-{9CC26511-534F-536D-8C03-63DC7CDB4913}-0" />
        <r
          uid="{6DB633DA-555D-5CC7-AC64-B479B430A729}"
          p:after="*[1=2]"
          s:ds="{DCBEFCC9-0692-54E6-9B83-6F8AEC780CE8}"
          s:id="{740C0FFB-7DBA-5B89-8152-9193E1965869}"
          s:ph="/main/slides-{9CC26511-534F-536D-8C03-63DC7CDB4913}-0" />
        <r
          uid="{184C6092-36E7-52AC-9A3E-AFF2B14DA41C}"
          p:after="*[1=2]"
          s:ds="{B9297817-4EAF-5AB9-9C2C-C4C76F74EF07}"
          s:id="{740C0FFB-7DBA-5B89-8152-9193E1965869}"
          s:ph="/main/slides-{9CC26511-534F-536D-8C03-63DC7CDB4913}-0" />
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
