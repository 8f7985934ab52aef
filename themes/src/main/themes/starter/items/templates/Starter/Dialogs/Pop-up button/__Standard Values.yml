---
ID: "13702718-0c04-558d-9fa5-5ed18ee9a3da"
Parent: "d7f8efc7-1ca2-5505-ba10-a8fde42021dc"
Template: "d7f8efc7-1ca2-5505-ba10-a8fde42021dc"
Path: "/sitecore/templates/Starter/Dialogs/Pop-up button/__Standard Values"
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
