---
ID: "7d358140-fc46-5e7e-8fc2-25277aab5dec"
Parent: "7c46463a-b33f-5615-8243-df29957fb1da"
Template: "7c46463a-b33f-5615-8243-df29957fb1da"
Path: /sitecore/templates/Starter/Parameters/Picture/__Standard Values
DB: master
SharedFields:
- ID: "1f8b6d38-9a00-52f1-bd14-3d54101679ad"
  Hint: Shape
  Value: Natural
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
