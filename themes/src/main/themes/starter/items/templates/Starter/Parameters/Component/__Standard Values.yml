---
ID: "9489209e-a9e6-5d93-b93a-f8eb79d33467"
Parent: "d7789c36-ea18-5944-bcd2-881d7ff5c8a9"
Template: "d7789c36-ea18-5944-bcd2-881d7ff5c8a9"
Path: /sitecore/templates/Starter/Parameters/Component/__Standard Values
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
