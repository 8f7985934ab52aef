---
ID: "f716a191-38e7-53d5-9e7b-90856b1a4aea"
Parent: "d27ee225-705f-5dbf-8d6f-13c6413ebef6"
Template: "3a45a723-64ee-4919-9d41-02fd40fd1466"
Path: /sitecore/layout/Layouts/Starter/Standard Page
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
