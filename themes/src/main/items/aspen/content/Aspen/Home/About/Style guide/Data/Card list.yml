---
ID: "9f0b6ab6-0880-532c-a927-408a64dd0197"
Parent: "04359306-d10a-5d01-9097-f2a124351cb0"
Template: "ba70b044-93ab-50d9-b031-37e62c0a1d4a"
Path: /sitecore/content/Aspen/Home/About/Style guide/Data/Card list
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 960
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "264e1dc1-2596-52ec-8100-a5e2bfada0ff"
      Hint: Text
      Value: ثلاث بطاقات في صف واحد.
    - ID: "6d6df2bc-e96b-5748-a2c4-99e7e280f19c"
      Hint: Heading
      Value: قائمة البطاقات
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "264e1dc1-2596-52ec-8100-a5e2bfada0ff"
      Hint: Text
      Value: Tre appetitvækkere på række.
    - ID: "6d6df2bc-e96b-5748-a2c4-99e7e280f19c"
      Hint: Heading
      Value: Kortliste
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "264e1dc1-2596-52ec-8100-a5e2bfada0ff"
      Hint: Text
      Value: Three teasers in a row.
    - ID: "6d6df2bc-e96b-5748-a2c4-99e7e280f19c"
      Hint: Heading
      Value: Card list
