---
ID: "cd064ff6-ac63-5897-9826-7c56d1e5ea1a"
Parent: "eb6c41ec-7835-5952-91d5-789c7e378cbb"
Template: "cb01f9fc-c187-46b3-ab0b-97a8468d8303"
Path: /sitecore/system/Workflows/Sample Workflow/Draft/Submit
DB: master
SharedFields:
- ID: "dcbebc58-6124-4100-a248-fc717d6c78d5"
  Hint: Next state
  Value: "{BF74183D-8B0C-5F0B-9FEF-E5CBB8C2BB55}"
- ID: "dec8d2d5-e3cf-48b6-a653-8e69e2716641"
  Hint: __Security
  Value: |
    ar|sitecore\Author|pe|+workflowCommand:execute|ar|sitecore\Approver|pe|+workflowCommand:execute|ar|sitecore\Publisher|pe|+workflowCommand:execute|
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
