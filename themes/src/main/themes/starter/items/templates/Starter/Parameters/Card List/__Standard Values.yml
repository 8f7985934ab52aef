---
ID: "cb29fd4a-0afc-5889-bf99-c6c631d8057d"
Parent: "de8e940a-fe66-5258-a48e-f8e782acf23c"
Template: "de8e940a-fe66-5258-a48e-f8e782acf23c"
Path: /sitecore/templates/Starter/Parameters/Card List/__Standard Values
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
