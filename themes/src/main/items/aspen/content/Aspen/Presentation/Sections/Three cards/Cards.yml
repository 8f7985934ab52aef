---
ID: "b7e7c4ac-7ad2-5f52-a2ce-0e07f6216c6b"
Parent: "ff1fcf03-cbba-53c5-bba6-d17db212ed3e"
Template: "ba70b044-93ab-50d9-b031-37e62c0a1d4a"
Path: /sitecore/content/Aspen/Presentation/Sections/Three cards/Cards
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 100
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "264e1dc1-2596-52ec-8100-a5e2bfada0ff"
      Hint: Text
      Value: One for each part of the day.
    - ID: "6d6df2bc-e96b-5748-a2c4-99e7e280f19c"
      Hint: Heading
      Value: Three things to try
