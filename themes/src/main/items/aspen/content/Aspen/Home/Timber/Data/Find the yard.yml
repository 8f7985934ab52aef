---
ID: "4d4866ff-8fcf-5b48-a252-a7731cedb805"
Parent: "252d9d1f-0b4d-58a5-a327-739f9440b86d"
Template: "b0186f08-4cc9-5518-a427-707dfb15606c"
Path: /sitecore/content/Aspen/Home/Timber/Data/Find the yard
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 890
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "22e50e81-a2f9-5290-91ac-c2f41c5e28d6"
      Hint: Heading
      Value: الطريق إلى المنشرة
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "38b5e831-989f-5f5c-8128-b41dd2175473"
      Hint: Text
      Value: ابحث عن السقف الأحمر لسقيفة التجفيف.
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "22e50e81-a2f9-5290-91ac-c2f41c5e28d6"
      Hint: Heading
      Value: Find pladsen
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "38b5e831-989f-5f5c-8128-b41dd2175473"
      Hint: Text
      Value: Kig efter tørreladens røde tag.
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "22e50e81-a2f9-5290-91ac-c2f41c5e28d6"
      Hint: Heading
      Value: Find the yard
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "38b5e831-989f-5f5c-8128-b41dd2175473"
      Hint: Text
      Value: Look for the red roof of the drying shed.
