---
ID: "ba03da0b-f5c5-5eff-9b19-e6cafd62e50c"
Parent: "630e2c6d-d4ad-51cb-8af0-dd8e3d36b286"
Template: "7a4d0000-0000-4000-8000-000000000070"
Path: /sitecore/templates/Starter/Parameters/Card List/Options/Columns/Range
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
