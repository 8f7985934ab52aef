---
ID: "3be5ab47-752b-5d7d-8bf3-7da4d48a63cd"
Parent: "e36d6936-f33a-5910-b08d-88ee431c1e6c"
Template: "5e0fc264-e404-5aa8-a439-c9df3f55c77b"
Path: /sitecore/content/Aspen/Home/Cabins/Data/Questions/Dogs/Answer
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 700
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "b65ab539-fbed-5c77-b805-3a5be4b6c036"
      Hint: Body
      Value: <p>بكل سرور. أبقِه مربوطًا من أبريل إلى يوليو، حين تعشش الطيور على الأرض.</p>
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "b65ab539-fbed-5c77-b805-3a5be4b6c036"
      Hint: Body
      Value: <p>Meget gerne. Hold den i snor fra april til juli, hvor fuglene ruger på jorden.</p>
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "b65ab539-fbed-5c77-b805-3a5be4b6c036"
      Hint: Body
      Value: <p>Gladly. Keep it on a lead from April to July, when birds nest on the ground.</p>
