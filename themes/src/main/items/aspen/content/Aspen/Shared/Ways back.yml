---
ID: "2f25333d-a49f-5203-b359-ff128b170180"
Parent: "ffad11a1-30d1-5c79-b142-43675e35f6d6"
Template: "d104fa03-bfa4-5df4-86ca-e51d86bbd981"
Path: /sitecore/content/Aspen/Shared/Ways back
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 1060
- ID: "e1079547-0ea5-5af1-a150-67ee1c2a88e9"
  Hint: Pages
  Value: "{4ACF551F-C009-5D32-9E92-2D7B28B51760}|{157A0B0F-969D-595B-8599-BB4037A0C806}|{4F7380AF-4067-57A5-BB47-20C0F51B8A3A}"
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "112c7570-cedc-5e59-b3ad-60ac1edf395d"
      Hint: Link
      Value: |
        <link text="إلى الصفحة الرئيسية" linktype="internal" id="{66099FCD-0096-58B1-B7A9-6E748B714867}" />
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "58a64c17-fe58-5854-bcdd-56b97e674a84"
      Hint: Heading
      Value: جرّب أحد هذه الدروب
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "112c7570-cedc-5e59-b3ad-60ac1edf395d"
      Hint: Link
      Value: |
        <link text="Gå til forsiden" linktype="internal" id="{66099FCD-0096-58B1-B7A9-6E748B714867}" />
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "58a64c17-fe58-5854-bcdd-56b97e674a84"
      Hint: Heading
      Value: Prøv en af disse stier
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "112c7570-cedc-5e59-b3ad-60ac1edf395d"
      Hint: Link
      Value: |
        <link text="Go to the home page" linktype="internal" id="{66099FCD-0096-58B1-B7A9-6E748B714867}" />
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "58a64c17-fe58-5854-bcdd-56b97e674a84"
      Hint: Heading
      Value: Try one of these trails
