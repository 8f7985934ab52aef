---
ID: "aa8b69e3-2bc9-5454-b0ca-7608f8b3a1f2"
Parent: "66099fcd-0096-58b1-b7a9-6e748b714867"
Template: "45eb5e67-0166-5a49-ad3b-a16c9dc1074e"
Path: /sitecore/content/Aspen/Home/Journal
DB: master
SharedFields:
- ID: "1172f251-dad4-4efb-a329-0c63500e4f1e"
  Hint: __Masters
  Type: TreelistEx
  Value: "{CD2C94C1-4D6C-59C2-B97C-F102AF403F28}"
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: "-200"
- ID: "f1a1fe9e-a60c-4ddb-a3a0-bb5b29fe732e"
  Hint: __Renderings
  Type: layout
  Value: |
    <r xmlns:p="p" xmlns:s="s"
      p:p="1">
      <d
        id="{FE5D7FDF-89C0-4D99-9AA3-B5FBD009C9F3}">
        <r
          uid="{51E7CBDD-AFDE-5982-8FCB-8734BC3729BA}"
          p:after="*[1=2]"
          s:ds="{8B7B47B7-13F8-5D2B-843F-0568CD387AD9}"
          s:id="{E503CEBB-AA0B-59F1-B257-1FD7E5E72E8D}"
          s:ph="main" />
        <r
          uid="{E583DCFE-71D0-5655-BE40-7CC1E6A98474}"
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
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: ملاحظات من الدروب والمنشرة، نكتبها حين يحبسنا الطقس في الداخل.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: المدونة
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: Noter fra stierne og savværket, skrevet når vejret holder os inde.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Dagbog
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: Notes from the trails and the sawmill, written when the weather keeps us indoors.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Journal
