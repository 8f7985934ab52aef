---
ID: "5809e270-6c6a-53b3-bf15-82157b96b1d4"
Parent: "9d5f7556-e4dc-54a9-a3c1-d249e1637f21"
Template: "7a4d0000-0000-4000-8000-000000000070"
Path: /sitecore/templates/Starter/Parameters/Columns/Options/Columns/Range
DB: master
SharedFields:
- ID: "7a4d0000-0000-4000-8000-000000000071"
  Hint: Kind
  Value: Range
- ID: "7a4d0000-0000-4000-8000-000000000073"
  Hint: Minimum
  Value: 1
- ID: "7a4d0000-0000-4000-8000-000000000074"
  Hint: Maximum
  Value: 4
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
