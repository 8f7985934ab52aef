---
ID: "ba56764c-cb3d-54ce-9b7a-8be804b48c7b"
Parent: "04359306-d10a-5d01-9097-f2a124351cb0"
Template: "88ae27ae-0e26-551d-99db-8ca3e2b075fc"
Path: /sitecore/content/Aspen/Home/About/Style guide/Data/Carousel
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 990
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "df61ce7f-4e28-50ee-8732-6df35a14149e"
      Hint: Heading
      Value: شرائح من الاقتباسات
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "df61ce7f-4e28-50ee-8732-6df35a14149e"
      Hint: Heading
      Value: Karrusel med citater
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "df61ce7f-4e28-50ee-8732-6df35a14149e"
      Hint: Heading
      Value: Carousel of quotes
