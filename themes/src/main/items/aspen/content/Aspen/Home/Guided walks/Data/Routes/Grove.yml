---
ID: "a3dbec72-cba5-58cd-9062-7bfe4aed3d3d"
Parent: "3da3d3bd-a339-5179-9efa-40c08b465046"
Template: "6557f8b0-8b19-528e-b2e7-d314a31321c8"
Path: /sitecore/content/Aspen/Home/Guided walks/Data/Routes/Grove
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 830
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "244b2dfb-3020-5cf7-91f4-e0613e9d7257"
      Hint: Heading
      Value: الأجمة العتيقة
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "244b2dfb-3020-5cf7-91f4-e0613e9d7257"
      Hint: Heading
      Value: Den gamle lund
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "244b2dfb-3020-5cf7-91f4-e0613e9d7257"
      Hint: Heading
      Value: The old grove
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
