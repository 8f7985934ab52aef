---
ID: "5bfa8564-3aed-5821-8f7e-f001bf8c3dd2"
Parent: "05592656-56d7-4d85-aacf-30919ee494f9"
Template: "1c0acc50-37be-4742-b43c-96a07a7410a5"
Path: /sitecore/system/Workflows/Sample Workflow
DB: master
SharedFields:
- ID: "b5166b38-e4bf-4410-953c-2037f2bf6a56"
  Hint: Initial state
  Value: "{EB6C41EC-7835-5952-91D5-789C7E378CBB}"
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
