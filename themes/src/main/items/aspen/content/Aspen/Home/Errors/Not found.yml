---
ID: "bd920117-f806-5e2f-bb84-6adcc261a26b"
Parent: "3e5a0e7e-9382-5aee-8f55-8ea98426255d"
Template: "45eb5e67-0166-5a49-ad3b-a16c9dc1074e"
Path: /sitecore/content/Aspen/Home/Errors/Not found
DB: master
SharedFields:
- ID: "7a4d0000-0000-4000-8000-000000000056"
  Hint: __No index
  Type: Checkbox
  Value: 1
- ID: "c2a20f22-5635-54cd-b2cb-dc3803d810cf"
  Hint: Picture
  Value: |
    <image mediaid="{8B4E709D-A568-5E30-8DA6-705DFDBEF1B6}" />
- ID: "f1a1fe9e-a60c-4ddb-a3a0-bb5b29fe732e"
  Hint: __Renderings
  Type: layout
  Value: |
    <r xmlns:p="p" xmlns:s="s"
      p:p="1">
      <d
        id="{FE5D7FDF-89C0-4D99-9AA3-B5FBD009C9F3}">
        <r
          uid="{F990069D-7F8C-5765-9F26-4021D02A0C99}"
          p:after="*[1=2]"
          s:ds="{2F25333D-A49F-5203-B359-FF128B170180}"
          s:id="{E503CEBB-AA0B-59F1-B257-1FD7E5E72E8D}"
          s:ph="main" />
        <r
          uid="{2814BCD6-D2CC-550A-9A44-F60236A9DD32}">
          <p:d />
        </r>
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
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: لا توجد صفحة بهذا العنوان. ربما نُقلت، أو ربما كان الرابط خاطئًا.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: ينتهي الدرب هنا
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: Der er ingen side på denne adresse. Den kan være flyttet, eller linket kan være forkert.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Stien ender her
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: There is no page at this address. It may have moved, or the link may be wrong.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: The trail ends here
