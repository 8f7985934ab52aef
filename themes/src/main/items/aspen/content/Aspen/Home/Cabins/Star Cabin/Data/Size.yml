---
ID: "b9ccfa4e-cf00-57f1-b38d-40d4fd2e3dbc"
Parent: "09939a92-ef56-5e60-b5e0-400823e6a589"
Template: "3ec1a75c-a9ff-5899-b3b7-ed0d473086d3"
Path: /sitecore/content/Aspen/Home/Cabins/Star Cabin/Data/Size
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
      Value: 24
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
      Value: 24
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
      Value: 24
    - ID: "ff3cbf72-2aa6-5dbb-9acf-02e5f3fc7cb2"
      Hint: Label
      Value: square metres
