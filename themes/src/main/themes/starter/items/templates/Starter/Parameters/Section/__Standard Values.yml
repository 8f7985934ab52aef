---
ID: "162bd8f0-80ed-5894-8029-790f402428f4"
Parent: "e7a104b8-4fb7-52ed-9c58-4b82fdbf4b93"
Template: "e7a104b8-4fb7-52ed-9c58-4b82fdbf4b93"
Path: /sitecore/templates/Starter/Parameters/Section/__Standard Values
DB: master
SharedFields:
- ID: "8d548ad8-31f7-5366-b2c9-130567c40e43"
  Hint: Tone
  Value: Plain
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
