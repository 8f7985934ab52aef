---
ID: "3b32ce3e-1b00-5e6b-84a1-0af681063dc8"
Parent: "1b28d12d-ba1d-59ef-9f09-ea74b0a63bbb"
Template: "3ec1a75c-a9ff-5899-b3b7-ed0d473086d3"
Path: /sitecore/content/Aspen/Home/Data/How we work/Hectares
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
      Value: 4,200
    - ID: "ff3cbf72-2aa6-5dbb-9acf-02e5f3fc7cb2"
      Hint: Label
      Value: هكتار في رعايتنا
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "f3c0a3ba-78c3-5aa2-a927-555274d9b45c"
      Hint: Figure
      Value: 4.200
    - ID: "ff3cbf72-2aa6-5dbb-9acf-02e5f3fc7cb2"
      Hint: Label
      Value: hektar i vores varetægt
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "f3c0a3ba-78c3-5aa2-a927-555274d9b45c"
      Hint: Figure
      Value: 4,200
    - ID: "ff3cbf72-2aa6-5dbb-9acf-02e5f3fc7cb2"
      Hint: Label
      Value: hectares in our care
