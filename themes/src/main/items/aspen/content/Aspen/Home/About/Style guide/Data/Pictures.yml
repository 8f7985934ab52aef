---
ID: "7e889d4b-f7b7-58e6-998a-bdc8e5038465"
Parent: "04359306-d10a-5d01-9097-f2a124351cb0"
Template: "b0186f08-4cc9-5518-a427-707dfb15606c"
Path: /sitecore/content/Aspen/Home/About/Style guide/Data/Pictures
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 1020
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "22e50e81-a2f9-5290-91ac-c2f41c5e28d6"
      Hint: Heading
      Value: الصور
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "38b5e831-989f-5f5c-8128-b41dd2175473"
      Hint: Text
      Value: مربعة، في ثلاثة أعمدة.
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "22e50e81-a2f9-5290-91ac-c2f41c5e28d6"
      Hint: Heading
      Value: Billeder
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "38b5e831-989f-5f5c-8128-b41dd2175473"
      Hint: Text
      Value: Beskåret kvadratisk, i tre spalter.
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "22e50e81-a2f9-5290-91ac-c2f41c5e28d6"
      Hint: Heading
      Value: Pictures
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "38b5e831-989f-5f5c-8128-b41dd2175473"
      Hint: Text
      Value: Cut square, in three columns.
