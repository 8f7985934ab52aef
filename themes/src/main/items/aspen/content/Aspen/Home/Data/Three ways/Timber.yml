---
ID: "ce9acc63-156e-5f5a-a9bc-a614c0fff022"
Parent: "a42483ac-2783-5d10-92a1-89fd74f2aaeb"
Template: "33474add-b679-5176-b09b-d5edcd6c2acc"
Path: /sitecore/content/Aspen/Home/Data/Three ways/Timber
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 300
- ID: "d0bea4e7-d329-52df-aa60-a1eb9e751c69"
  Hint: Picture
  Value: |
    <image mediaid="{D649FECC-890B-5A66-B8E7-51318C8586DF}" />
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "728d0234-7706-585c-b47e-2fea37359cc4"
      Hint: Link
      Value: |
        <link text="زر المنشرة" linktype="internal" id="{4F7380AF-4067-57A5-BB47-20C0F51B8A3A}" />
    - ID: "aa2b2de2-e51e-52fa-9a85-b738691d96e7"
      Hint: Heading
      Value: خشب نما على مهل
    - ID: "f7fc4ee3-a195-527d-994a-48939a155eaa"
      Hint: Text
      Value: ألواح وعوارض جُففت في الهواء الطلق، وعلى كل منها اسم موضعه في الغابة.
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "728d0234-7706-585c-b47e-2fea37359cc4"
      Hint: Link
      Value: |
        <link text="Besøg savværket" linktype="internal" id="{4F7380AF-4067-57A5-BB47-20C0F51B8A3A}" />
    - ID: "aa2b2de2-e51e-52fa-9a85-b738691d96e7"
      Hint: Heading
      Value: Langsomt vokset træ
    - ID: "f7fc4ee3-a195-527d-994a-48939a155eaa"
      Hint: Text
      Value: Brædder og bjælker, tørret i fri luft og mærket med den bevoksning, de kom fra.
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "728d0234-7706-585c-b47e-2fea37359cc4"
      Hint: Link
      Value: |
        <link text="Visit the sawmill" linktype="internal" id="{4F7380AF-4067-57A5-BB47-20C0F51B8A3A}" />
    - ID: "aa2b2de2-e51e-52fa-9a85-b738691d96e7"
      Hint: Heading
      Value: "Slow-grown timber"
    - ID: "f7fc4ee3-a195-527d-994a-48939a155eaa"
      Hint: Text
      Value: Boards and beams, dried in the open air and marked with the stand they came from.
