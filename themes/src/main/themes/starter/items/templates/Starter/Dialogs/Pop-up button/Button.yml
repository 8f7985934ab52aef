---
ID: "425915c7-7e8f-5780-81ba-4e20b617b7d3"
Parent: "d7f8efc7-1ca2-5505-ba10-a8fde42021dc"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: "/sitecore/templates/Starter/Dialogs/Pop-up button/Button"
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
