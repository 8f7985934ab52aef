---
ID: "7ad47091-bce3-5b07-a7a9-ef1c0efbb3e9"
Parent: "ec798791-7c39-5ea8-9b4c-070678c429b0"
Template: "ec798791-7c39-5ea8-9b4c-070678c429b0"
Path: /sitecore/templates/Starter/Parameters/Columns/__Standard Values
DB: master
SharedFields:
- ID: "9d5f7556-e4dc-54a9-a3c1-d249e1637f21"
  Hint: Columns
  Value: 2
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
