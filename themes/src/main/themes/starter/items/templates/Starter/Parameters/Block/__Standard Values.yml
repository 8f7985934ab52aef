---
ID: "f2291757-a5b6-5b9f-8134-84277b52fe47"
Parent: "30457db3-8819-5124-90c2-3a3c03e54f10"
Template: "30457db3-8819-5124-90c2-3a3c03e54f10"
Path: /sitecore/templates/Starter/Parameters/Block/__Standard Values
DB: master
SharedFields:
- ID: "9ee9e483-2d60-557a-a363-f63caf30d0a7"
  Hint: Width
  Value: Full
- ID: "bd18c0bc-9151-5e7a-83f5-b93961bba9a2"
  Hint: Spacing
  Value: Normal
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
