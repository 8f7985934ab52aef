---
ID: "d763d4b1-bb60-52fd-9235-a71f78ecf097"
Parent: "d20d2984-d07a-550e-bd3a-e29f9504acf3"
Template: "99f8905d-4a87-4eb8-9f8b-a9bebfb3add6"
Path: /sitecore/layout/Renderings/Starter/Page Intro
DB: master
SharedFields:
- ID: "069a8361-b1cd-437c-8c32-a3be78941446"
  Hint: Placeholders
  Type: Treelist
  Value: "{20E61EAD-DADB-5B0A-9EFE-0F26DFA73DEC}"
- ID: "06d5295c-ed2f-4a54-9bf2-26228d113318"
  Hint: __Icon
  Value: "pi-file"
- ID: "7a4d0000-0000-4000-8000-000000000041"
  Hint: Gallery Group
  Value: Page parts
Languages:
- Language: en
  Fields:
  - ID: "9541e67d-ce8c-4225-803d-33f7f29f09ef"
    Hint: __Short description
    Value: The page’s title and summary beside its picture.
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
