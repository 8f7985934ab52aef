---
ID: "977282d3-d1a5-5fcf-8a96-f987d682ad33"
Parent: "d7789c36-ea18-5944-bcd2-881d7ff5c8a9"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Parameters/Component/Options
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
