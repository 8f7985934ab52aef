---
ID: "1c07feb0-8e76-57c2-9915-91a4a9d853b1"
Parent: "e3d5bb33-ec7d-5ba1-a131-4ef7bdd66369"
Template: "3ec1a75c-a9ff-5899-b3b7-ed0d473086d3"
Path: /sitecore/content/Aspen/Home/Cabins/Shore Cabin/Data/Beds
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 100
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "f3c0a3ba-78c3-5aa2-a927-555274d9b45c"
      Hint: Figure
      Value: 4
    - ID: "ff3cbf72-2aa6-5dbb-9acf-02e5f3fc7cb2"
      Hint: Label
      Value: عدد الأسرّة
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "f3c0a3ba-78c3-5aa2-a927-555274d9b45c"
      Hint: Figure
      Value: 4
    - ID: "ff3cbf72-2aa6-5dbb-9acf-02e5f3fc7cb2"
      Hint: Label
      Value: sovepladser
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "f3c0a3ba-78c3-5aa2-a927-555274d9b45c"
      Hint: Figure
      Value: 4
    - ID: "ff3cbf72-2aa6-5dbb-9acf-02e5f3fc7cb2"
      Hint: Label
      Value: beds
