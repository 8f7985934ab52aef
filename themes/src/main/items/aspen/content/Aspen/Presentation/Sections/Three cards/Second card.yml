---
ID: "08651645-dbe2-592d-b466-c65cc4aadd31"
Parent: "ff1fcf03-cbba-53c5-bba6-d17db212ed3e"
Template: "33474add-b679-5176-b09b-d5edcd6c2acc"
Path: /sitecore/content/Aspen/Presentation/Sections/Three cards/Second card
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 300
- ID: "d0bea4e7-d329-52df-aa60-a1eb9e751c69"
  Hint: Picture
  Value: |
    <image mediaid="{520EE227-6A55-54D6-B8E5-7D262AD57132}" />
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "aa2b2de2-e51e-52fa-9a85-b738691d96e7"
      Hint: Heading
      Value: A walk at noon
    - ID: "f7fc4ee3-a195-527d-994a-48939a155eaa"
      Hint: Text
      Value: Follow the white trunks up to the ridge.
