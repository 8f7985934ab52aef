---
ID: "bf74183d-8b0c-5f0b-9fef-e5cbb8c2bb55"
Parent: "5bfa8564-3aed-5821-8f7e-f001bf8c3dd2"
Template: "4b7e2da9-de43-4c83-88c3-02f042031d04"
Path: /sitecore/system/Workflows/Sample Workflow/Awaiting Approval
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 200
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
