---
ID: "d1c685b7-f62a-5e4d-a15a-68a6b7969675"
Parent: "132cfc40-923c-5e55-9f11-13a2ab58bbd5"
Template: "3ec1a75c-a9ff-5899-b3b7-ed0d473086d3"
Path: /sitecore/content/Aspen/Home/Cabins/Ridge Cabin/Data/Size
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 200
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
      Value: 52
    - ID: "ff3cbf72-2aa6-5dbb-9acf-02e5f3fc7cb2"
      Hint: Label
      Value: مترًا مربعًا
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "f3c0a3ba-78c3-5aa2-a927-555274d9b45c"
      Hint: Figure
      Value: 52
    - ID: "ff3cbf72-2aa6-5dbb-9acf-02e5f3fc7cb2"
      Hint: Label
      Value: kvadratmeter
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "f3c0a3ba-78c3-5aa2-a927-555274d9b45c"
      Hint: Figure
      Value: 52
    - ID: "ff3cbf72-2aa6-5dbb-9acf-02e5f3fc7cb2"
      Hint: Label
      Value: square metres
