---
ID: "cadc5d89-fb6b-5fdf-9998-c5188af8d86c"
Parent: "d90116a2-a8e0-5822-b312-148341832fa7"
Template: "460e609b-cde8-5d36-aa82-5b1090e2300c"
Path: /sitecore/content/Aspen/Shared/Footer/Languages
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 630
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "be1e593b-26ba-57ac-b1e3-f9fb3a19acb8"
      Hint: Label
      Value: اختر اللغة
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "be1e593b-26ba-57ac-b1e3-f9fb3a19acb8"
      Hint: Label
      Value: Vælg sprog
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "be1e593b-26ba-57ac-b1e3-f9fb3a19acb8"
      Hint: Label
      Value: Choose a language
