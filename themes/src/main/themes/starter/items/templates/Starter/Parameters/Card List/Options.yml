---
ID: "d3da5980-c185-5538-8dc9-e3e5789f612c"
Parent: "de8e940a-fe66-5258-a48e-f8e782acf23c"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Parameters/Card List/Options
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
